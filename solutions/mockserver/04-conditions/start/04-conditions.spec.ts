import { expect, test } from "vitest";
import { requestTo } from "./request-to.ts";

test.todo("pathEndsWith looks at the end of the path");

test.todo("methodIs looks at the method");

test.todo("bodyContains looks anywhere in the body");
