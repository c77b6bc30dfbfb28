import { expect, test } from "vitest";
import { bodyContains, methodIs, pathEndsWith } from "./matchers.ts";
import { requestTo } from "./request-to.ts";
import { fixed } from "./responses.ts";

test.todo("the first rule that matches answers");

test.todo("the fallback answers when no rule matches");
