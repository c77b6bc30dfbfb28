import { expect, test } from "vitest";
import { listRepos } from "./repos.ts";
import { serve } from "./serve.ts";
import { serveInHalves } from "./serve-in-halves.ts";
import { wireRepo } from "./wire-repo.ts";

test.todo("a listing that was cancelled beforehand sends nothing");
