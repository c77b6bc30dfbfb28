import { expect, test } from "vitest";

test.todo("no switches can be set in one way");
