import { expect, test } from "vitest";
import { requestTo } from "./request-to.ts";

test.todo("methodIs holds when the request has that method");
