import { expect, test } from "vitest";
import { serve } from "./serve.ts";

test.todo("one POST is sent to /issues");
