import { expect, test } from "vitest";
import { Sequencer } from "./sequencer.ts";

test.todo("results keep the order of the tasks, whichever finishes first");
