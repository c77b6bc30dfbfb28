import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { main } from "./backup.ts";
import { type Sandbox, sandbox } from "./sandbox.ts";
import { unpack } from "./tar.ts";

test.todo("a file is written where the last argument says");
