import { expect, test } from "vitest";
import { entry } from "./entries.ts";

test.todo("an empty file has no clippings");
