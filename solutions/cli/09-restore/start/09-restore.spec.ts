import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { main } from "./backup.ts";
import { sandbox } from "./sandbox.ts";
import { unpack } from "./tar.ts";

test.todo("the archive restores to the same branches, tags and commits");

test.todo("an archive that cannot be written is a failure, with no litter");
