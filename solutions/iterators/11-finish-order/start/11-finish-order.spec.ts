import { expect, test } from "vitest";
import { collect } from "./collect.ts";
import { Sequencer } from "./sequencer.ts";

test.todo("it yields each task's result, and ends after the last");
