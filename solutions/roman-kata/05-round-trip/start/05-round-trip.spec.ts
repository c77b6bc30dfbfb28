import * as fc from "fast-check";
import { expect, test } from "vitest";
import { fromRoman, toRoman } from "./roman.ts";

test.todo("the simplest text that is not a numeral");
