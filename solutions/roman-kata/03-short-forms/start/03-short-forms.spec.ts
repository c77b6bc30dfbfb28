import { expect, test } from "vitest";
import { toRoman } from "./roman.ts";

test.todo("the simplest short form");
