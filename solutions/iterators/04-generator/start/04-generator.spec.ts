import { expect, test } from "vitest";

test.todo("the sequence stops at the limit");
