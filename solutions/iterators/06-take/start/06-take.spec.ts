import { expect, test } from "vitest";
import { endless, watched } from "./sources.ts";

test.todo("it yields the first few items");
