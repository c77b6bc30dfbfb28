import { expect, test } from "vitest";

test.todo("the first match is returned");

test.todo("the search stops at the first match");
