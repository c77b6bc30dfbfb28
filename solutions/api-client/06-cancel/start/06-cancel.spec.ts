import { expect, test } from "vitest";
import { listRepos } from "./repos.ts";
import { serve } from "./serve.ts";
import { wireRepo } from "./wire-repo.ts";

test.todo("a listing that was cancelled beforehand sends nothing");

test.todo("a listing can be cancelled while it waits for a page");
