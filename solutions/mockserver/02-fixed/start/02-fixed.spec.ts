import { expect, test } from "vitest";
import { requestTo } from "./request-to.ts";

test.todo("a fixed handler answers with its status");
