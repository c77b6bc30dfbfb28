import { expect, test } from "vitest";
import { listRepos } from "./repos.ts";
import { serve } from "./serve.ts";

test.todo("a failure that a caller can act on has a class of its own");

test.todo("any other failure is a plain ApiError");
