import { expect, test } from "vitest";
import { score } from "./bowling.ts";

test.todo("the dullest game possible");
