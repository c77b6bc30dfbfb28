import { expect, test } from "vitest";
import { digest } from "./digest.ts";
import { item } from "./items.ts";

test.todo("a book with a highlight, a note and a bookmark");
