import { expect, test } from "vitest";
import { toRoman } from "./roman.ts";

test.todo("the first stone is I");
