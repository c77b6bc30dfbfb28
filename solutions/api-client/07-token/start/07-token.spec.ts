import { expect, test } from "vitest";
import { ApiError, DecodeError, UnauthorisedError } from "./errors.ts";
import { serve } from "./serve.ts";

test.todo("an API key is swapped for a token");
