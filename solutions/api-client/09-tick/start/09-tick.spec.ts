import { expect, test } from "vitest";
import { DecodeError } from "./errors.ts";

test.todo("a tick gives its symbol and its price");

test.todo("other kinds of message are not ticks");

test.todo("a malformed message is refused");
