import { expect, test } from "vitest";

test.todo("a balance is what came in, less what went out");
