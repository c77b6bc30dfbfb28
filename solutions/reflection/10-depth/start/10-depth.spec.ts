import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test.todo("a string 100,000 levels down is visited");
