import { expect, test, vi } from "vitest";

test.todo("every subscriber gets every message, exactly once");
