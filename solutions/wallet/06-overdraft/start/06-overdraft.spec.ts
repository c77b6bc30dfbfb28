import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";
import { Wallet } from "./wallet.ts";

test.todo("more than the balance throws an InsufficientFundsError");
