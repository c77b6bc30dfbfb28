import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test.todo("a Map's values are visited, and its keys are not");
