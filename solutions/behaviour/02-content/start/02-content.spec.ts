import { expect, test } from "vitest";
import { parseClipping } from "./clipping.ts";
import { entry } from "./entries.ts";

test.todo("a clipping has the text that was saved");
