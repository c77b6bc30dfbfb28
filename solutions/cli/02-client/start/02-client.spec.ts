import { expect, test } from "vitest";
import { serve } from "./serve.ts";

test.todo("a draft is posted as JSON");

test.todo("the tracker's answer comes back as an issue");

test.todo("the address may have a path, or end in a slash");
