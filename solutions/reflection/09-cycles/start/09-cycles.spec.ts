import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test.todo("an object that contains itself is walked once");

test.todo("an object that is reached by two paths is walked twice");
