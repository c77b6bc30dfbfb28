import { expect, test } from "vitest";
import { total } from "./calculator.ts";

test.todo("a note with a word in it");
