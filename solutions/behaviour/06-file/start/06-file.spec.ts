import { expect, test } from "vitest";
import { entry } from "./entries.ts";

test.todo("a file gives its clippings in order");
