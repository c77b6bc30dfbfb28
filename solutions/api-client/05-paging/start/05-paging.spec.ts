import { expect, test } from "vitest";
import { listRepos } from "./repos.ts";
import { serve } from "./serve.ts";
import { wireRepo } from "./wire-repo.ts";

test.todo("every page is fetched, with the token");

test.todo("a page that fails makes the whole listing fail");

test.todo("a link to another server is refused");
