import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test.todo("the fields of an instance are visited");

test.todo("a #private field stays hidden, even behind a getter or a method");
