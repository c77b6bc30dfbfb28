import { expect, test } from "vitest";
import { Sequencer } from "./sequencer.ts";

test.todo("each task's result is given, in the order of the tasks");
