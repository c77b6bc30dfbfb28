import { expect, test } from "vitest";
import { postage } from "./postage.ts";

test("Over 2000 grams costs 9", () => expect([postage(2000), postage(2001)]).toEqual([3, 9]));
