import { expect, test } from "vitest";
import { runIssue } from "./run-issue.ts";
import { serve, serveHangUp } from "./serve.ts";

test.todo("a tracker that is down is reported");
