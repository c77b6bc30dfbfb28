import { expect, test } from "vitest";
import { DecodeError } from "./errors.ts";

test.todo("a tick gives its symbol and its price");
