import { expect, test } from "vitest";
import { listRepos } from "./repos.ts";
import { serve } from "./serve.ts";

test.todo("the request says which format it wants, and who is asking");

test.todo("an awkward name stays one segment of the path");
