import { expect, test } from "vitest";
import { serve } from "./serve.ts";
import { createService } from "./service.ts";

test.todo("a stranger is turned away");
