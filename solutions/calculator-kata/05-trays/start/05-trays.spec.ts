import { expect, test } from "vitest";
import { mistakes, total } from "./calculator.ts";

test.todo("some trays are added up");
