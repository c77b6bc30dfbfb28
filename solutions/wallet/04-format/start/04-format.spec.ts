import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";

test.todo("an amount is printed with its unit");
