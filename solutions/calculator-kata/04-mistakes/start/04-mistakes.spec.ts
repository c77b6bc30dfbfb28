import { expect, test } from "vitest";
import { total } from "./calculator.ts";

test.todo("a good note has no mistakes");
