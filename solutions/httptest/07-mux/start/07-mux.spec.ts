import { expect, test } from "vitest";

test.todo("each key is answered by its own handler");
