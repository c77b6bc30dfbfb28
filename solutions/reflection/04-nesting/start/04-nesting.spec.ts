import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test.todo("strings are found inside nested objects");
