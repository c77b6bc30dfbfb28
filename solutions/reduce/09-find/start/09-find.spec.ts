import { expect, test } from "vitest";

test.todo("the first of the items that match is returned");
