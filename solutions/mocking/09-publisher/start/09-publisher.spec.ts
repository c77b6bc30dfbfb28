import { expect, test, vi } from "vitest";

test.todo("a subscriber is called once, with the message");
