import { expect, test } from "vitest";

test.todo("a list is added up without its first number");
