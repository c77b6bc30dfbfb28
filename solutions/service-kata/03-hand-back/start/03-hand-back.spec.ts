import { expect, test } from "vitest";
import { serve } from "./serve.ts";
import { createService } from "./service.ts";

test.todo("the list, before anything is logged");
