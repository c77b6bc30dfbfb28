import { expect, test } from "vitest";
import { watched } from "./sources.ts";

test.todo("each item is paired with its position");
