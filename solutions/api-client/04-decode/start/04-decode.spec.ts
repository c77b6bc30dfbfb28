import { expect, test } from "vitest";
import { listRepos } from "./repos.ts";
import { sample } from "./sample.ts";
import { serve } from "./serve.ts";
import { wireRepo } from "./wire-repo.ts";

test.todo("a body that is not JSON is refused");
