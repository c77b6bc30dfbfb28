import { expect, test } from "vitest";
import { entry, NOTE } from "./entries.ts";
import { parseFile } from "./file.ts";

test.todo("CRLF line endings are read as LF");
