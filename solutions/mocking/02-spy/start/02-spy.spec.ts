import { expect, test } from "vitest";
import { countdown, type Writer } from "./countdown.ts";
import type { Sleeper } from "./sleeper.ts";

test.todo("the countdown pauses three times");
