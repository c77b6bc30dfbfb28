import { expect, test } from "vitest";

test.todo("even numbers are told from odd ones");
