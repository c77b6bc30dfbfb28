import { expect, test } from "vitest";

test.todo("every sleep waits for the configured time");
