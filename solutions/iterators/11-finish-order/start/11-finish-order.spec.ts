import { expect, test } from "vitest";
import { collect } from "./collect.ts";
import { Sequencer } from "./sequencer.ts";

test.todo("each result arrives as soon as its task finishes");

test.todo("results that pile up keep their finishing order");

test.todo("a task's failure reaches the caller");
