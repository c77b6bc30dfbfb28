import { expect, test } from "vitest";
import { listRepos } from "./repos.ts";
import { serve } from "./serve.ts";

test.todo("the request says which format it wants");
