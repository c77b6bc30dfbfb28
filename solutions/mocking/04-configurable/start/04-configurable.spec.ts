import { expect, test } from "vitest";

test.todo("a sleep waits for the configured time");
