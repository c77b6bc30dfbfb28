import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { packageRoot } from "../home.js";
import { decode } from "./text.ts";

/** What the book's specs import, and their types. Every workbook has these. */
export const BOOK_PACKAGES = ["vitest", "typescript", "@types/node", "ws", "@types/ws", "node-sqlite3-wasm"];

const manifest = z.object({ dependencies: z.record(z.string(), z.string()) });

/** The packages that the runner depends on, with their ranges. */
export function ownDependencies(): Record<string, string> {
  return manifest.parse(JSON.parse(decode(readFileSync(join(packageRoot, "package.json"))))).dependencies;
}
