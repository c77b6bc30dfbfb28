import { test } from "vitest";
import { HttpError } from "./errors.ts";
import { serve } from "./testing.ts";

test.todo("one POST is sent to /plays");
