import { expect, test } from "vitest";
import { parseClipping } from "./clipping.ts";
import { BOOKMARK, entry, HIGHLIGHT, NOTE } from "./entries.ts";

test.todo("a highlight is known by its details");
