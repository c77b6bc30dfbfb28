import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";
import { InsufficientFundsError } from "./errors.ts";
import { Wallet } from "./wallet.ts";

test.todo("a transfer moves money from one wallet to another");

test.todo("a refused transfer says why, and changes nothing");

test.todo("findCause finds a class anywhere along the chain");
