import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { main } from "./backup.ts";
import { sandbox } from "./sandbox.ts";

test.todo("the wrong number of arguments is a usage error");
