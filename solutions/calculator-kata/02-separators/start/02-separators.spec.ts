import { expect, test } from "vitest";
import { total } from "./calculator.ts";

test.todo("a note of two lines");
