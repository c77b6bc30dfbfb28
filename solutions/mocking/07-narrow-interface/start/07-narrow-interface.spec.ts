import { expect, test, vi } from "vitest";

test.todo("a pet is put once, under its id");
