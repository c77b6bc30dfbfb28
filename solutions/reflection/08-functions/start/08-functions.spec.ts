import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test.todo("what a function of no arguments returns is walked");
