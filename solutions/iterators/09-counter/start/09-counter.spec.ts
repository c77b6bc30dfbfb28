import { expect, test } from "vitest";

test.todo("no wheels give one empty reading");
