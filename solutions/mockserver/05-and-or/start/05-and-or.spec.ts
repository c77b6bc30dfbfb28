import { expect, test } from "vitest";
import type { Condition } from "./condition.ts";
import { bodyContains } from "./matchers.ts";
import { requestTo } from "./request-to.ts";

test.todo("and holds when all of its conditions hold");
