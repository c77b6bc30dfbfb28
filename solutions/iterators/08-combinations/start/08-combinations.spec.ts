import { expect, test } from "vitest";

test.todo("every combination appears exactly once");
