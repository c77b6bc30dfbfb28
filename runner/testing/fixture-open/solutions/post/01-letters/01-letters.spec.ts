import { expect, test } from "vitest";
import { postage } from "./postage.ts";

test("A letter of up to 100 grams costs 1", () => expect(postage(100)).toBe(1));
test("Anything heavier costs 3", () => expect(postage(101)).toBe(3));
