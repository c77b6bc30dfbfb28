import { expect, test } from "vitest";
import { runIssue } from "./run-issue.ts";
import { serve, serveHangUp } from "./serve.ts";

test.todo("a tracker that is down is reported");

test.todo("a refusal is reported, with the tracker's reason");

test.todo("an answer that is not an issue is reported");
