import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test.todo("an object that contains itself is walked once");
