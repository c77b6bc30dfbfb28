import { expect, test } from "vitest";
import { watched } from "./sources.ts";

test.todo("each item is paired with its position");

test.todo("an item is read only when its pair is asked for");
