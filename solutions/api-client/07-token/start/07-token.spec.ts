import { expect, test } from "vitest";
import { ApiError, DecodeError, UnauthorisedError } from "./errors.ts";
import { serve } from "./serve.ts";

test.todo("a request is posted to /tokens");
