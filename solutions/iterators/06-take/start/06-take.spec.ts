import { expect, test } from "vitest";
import { endless, watched } from "./sources.ts";

test.todo("the first few items can be taken from an endless source");
