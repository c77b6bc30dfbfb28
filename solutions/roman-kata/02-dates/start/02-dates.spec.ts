import { expect, test } from "vitest";
import { toRoman } from "./roman.ts";

test.todo("the smallest number that needs a new letter");
