import { expect, test, vi } from "vitest";
import { bodyContains, methodIs } from "./matchers.ts";
import { requestTo } from "./request-to.ts";
import { fixed } from "./responses.ts";

test.todo("a request goes to the handler if the condition holds");
