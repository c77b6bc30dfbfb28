import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";

test.todo("an amount is printed as its number, one space, and BTC");
