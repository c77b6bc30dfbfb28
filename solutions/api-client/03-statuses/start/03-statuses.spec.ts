import { expect, test } from "vitest";
import { listRepos } from "./repos.ts";
import { serve } from "./serve.ts";

test.todo("a failing status is an ApiError that carries it");
