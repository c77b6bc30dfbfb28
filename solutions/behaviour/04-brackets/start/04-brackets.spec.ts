import { expect, test } from "vitest";
import { parseClipping } from "./clipping.ts";
import { entry } from "./entries.ts";

test.todo("brackets in a title stay in the title");
