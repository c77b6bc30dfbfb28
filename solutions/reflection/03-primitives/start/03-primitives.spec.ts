import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test.todo("a field that holds a number is passed over");
