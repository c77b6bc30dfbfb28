import { expect, test } from "vitest";
import { score } from "./bowling.ts";

test.todo("a game with one strike");
