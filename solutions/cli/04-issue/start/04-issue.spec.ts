import { expect, test } from "vitest";
import { runIssue } from "./run-issue.ts";
import { serve } from "./serve.ts";

test.todo("an issue is posted, and its number and url are printed");

test.todo("the tracker can be named in the environment");

test.todo("a usage error sends nothing");
