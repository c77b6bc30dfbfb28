import { expect, test } from "vitest";
import { scoreCard } from "./bowling.ts";

test.todo("the marks for one ordinary frame");
