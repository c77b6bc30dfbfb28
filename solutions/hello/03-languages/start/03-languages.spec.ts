import { expect, test } from "vitest";
import { greet } from "./hello.ts";

test.todo("each language has its own greeting");
