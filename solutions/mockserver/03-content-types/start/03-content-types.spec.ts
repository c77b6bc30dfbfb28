import { expect, test } from "vitest";
import { requestTo } from "./request-to.ts";

test.todo("each kind of content is sent with its own type");
