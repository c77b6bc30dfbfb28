import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";
import { Wallet } from "./wallet.ts";

test.todo("deposits are listed, oldest first");
