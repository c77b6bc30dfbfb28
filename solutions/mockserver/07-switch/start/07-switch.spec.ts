import { expect, test, vi } from "vitest";
import { bodyContains, methodIs, pathEndsWith } from "./matchers.ts";
import { requestTo } from "./request-to.ts";
import { fixed } from "./responses.ts";

test.todo("a request is answered by the rule that matches it");
