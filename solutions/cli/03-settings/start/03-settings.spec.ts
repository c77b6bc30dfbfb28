import { expect, test } from "vitest";

test.todo("the tracker comes from the flag, the environment or the default");

test.todo("the title and body come from the arguments");

test.todo("arguments that make no sense are refused");
