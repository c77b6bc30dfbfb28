import { expect, test } from "vitest";
import { main } from "./prompt.ts";
import { sandbox } from "./sandbox.ts";

test.todo("the current branch is printed whole, in brackets");
