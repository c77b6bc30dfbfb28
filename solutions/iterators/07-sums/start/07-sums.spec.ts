import { expect, test } from "vitest";
import { endless, watched } from "./sources.ts";
import { take } from "./take.ts";

test.todo("with none skipped, each number gives the total so far");
