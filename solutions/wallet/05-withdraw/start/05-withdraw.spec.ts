import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";
import { Wallet } from "./wallet.ts";

test.todo("a withdrawal comes off the balance");
