import { test } from "vitest";
import { HttpError } from "./errors.ts";
import { serve } from "./testing.ts";

test.todo("a play is posted once, as JSON");

test.todo("a refused report is an HttpError");
