import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";
import { InsufficientFundsError } from "./errors.ts";
import { Wallet } from "./wallet.ts";

test.todo("a transfer moves the amount from one wallet to the other");
