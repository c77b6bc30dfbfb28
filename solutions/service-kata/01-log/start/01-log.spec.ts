import { expect, test } from "vitest";
import { serve } from "./serve.ts";
import { createService } from "./service.ts";

test.todo("an item that is logged can be looked up");
