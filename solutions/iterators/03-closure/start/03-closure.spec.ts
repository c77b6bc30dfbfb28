import { expect, test } from "vitest";

test.todo("the first call gives 0");
