import { expect, test } from "vitest";
import { drive } from "./rover.ts";

test.todo("the simplest of the new commands");
