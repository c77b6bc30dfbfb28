import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { main } from "./backup.ts";
import { sandbox } from "./sandbox.ts";

test.todo("the wrong number of arguments is a usage error");

test.todo("a folder that is not a repository is refused");

test.todo("a repository is accepted, whether it is named or not");
