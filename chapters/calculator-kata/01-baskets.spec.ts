import { expect, test } from "vitest";
import { total } from "./calculator.ts";

test.todo("the simplest note");
