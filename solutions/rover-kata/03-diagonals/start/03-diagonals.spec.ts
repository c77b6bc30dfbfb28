import { expect, test } from "vitest";
import { drive } from "./rover.ts";

test.todo("the simplest case with a diagonal");
