import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { retry } from "./retry.ts";

test.todo("the simplest case in the ticket");
