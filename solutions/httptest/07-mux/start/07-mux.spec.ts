import { expect, test } from "vitest";

test.todo("a request goes to the handler for its key");

test.todo("an unknown key answers 501");

test.todo("a key cannot be taken twice");
