import { expect, test } from "vitest";
import { score } from "./bowling.ts";

test.todo("a roll of eleven pins");
