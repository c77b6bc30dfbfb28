import { expect, test, vi } from "vitest";

test.todo("a pet is stored as JSON, under its id");

test.todo("a pet with no name is refused, and nothing is stored");
