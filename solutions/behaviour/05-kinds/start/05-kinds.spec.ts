import { expect, test } from "vitest";
import { parseClipping } from "./clipping.ts";
import { BOOKMARK, entry, HIGHLIGHT, NOTE } from "./entries.ts";

test.todo("a bookmark has no content");

test.todo("the details line says what kind of clipping it is");
