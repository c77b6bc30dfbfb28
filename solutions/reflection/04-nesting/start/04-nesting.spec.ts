import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test.todo("a string inside a nested object is found");
