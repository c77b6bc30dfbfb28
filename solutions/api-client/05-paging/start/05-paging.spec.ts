import { expect, test } from "vitest";
import { listRepos } from "./repos.ts";
import { serve } from "./serve.ts";
import { wireRepo } from "./wire-repo.ts";

test.todo("a second page is added to the first");
