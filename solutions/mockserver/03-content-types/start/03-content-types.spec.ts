import { expect, test } from "vitest";
import { requestTo } from "./request-to.ts";

test.todo("content sends the status, type and body that it was given");
