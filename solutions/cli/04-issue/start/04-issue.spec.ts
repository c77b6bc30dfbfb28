import { expect, test } from "vitest";
import { runIssue } from "./run-issue.ts";
import { serve } from "./serve.ts";

test.todo("the title and body are posted to the tracker");
