import { expect, test } from "vitest";

test.todo("the last wheel turns fastest");
