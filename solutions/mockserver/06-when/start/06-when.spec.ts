import { expect, test, vi } from "vitest";
import { bodyContains, methodIs } from "./matchers.ts";
import { requestTo } from "./request-to.ts";
import { fixed } from "./responses.ts";

test.todo("the condition decides which handler answers");

test.todo("a request that nobody expected gets a 500 that says why");
