import { expect, test } from "vitest";
import { parseClipping } from "./clipping.ts";
import { entry } from "./entries.ts";

test.todo("the content is the text that follows the blank line");
