// The files that make a folder a workbook, when the runner is installed there as a package. Nothing is overwritten.

import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { readIfThere, writeWhole } from "../files/folder.ts";
import { BOOK_PACKAGES, ownDependencies } from "../files/own-package.ts";
import { Refusal } from "../files/refusal.ts";
import { decode } from "../files/text.ts";
import { isDependency, packageRoot } from "../home.js";

const SCRIPTS = { kata: "kata", ui: "kata ui" };
const manifestSchema = z.looseObject({ scripts: z.optional(z.record(z.string(), z.string())) });

export interface SetUp {
  added: string[];
  notes: string[];
}

export function setUpWorkbook(root: string): SetUp {
  const done = addScripts(root);
  const ours = (name: string): Buffer => readFileSync(join(packageRoot, name));
  const files: Record<string, Buffer | string> = {
    "tsconfig.json": ours("tsconfig.json"),
    ".vscode/extensions.json": ours(".vscode/extensions.json"),
    ".gitignore": "node_modules\n.kata/\n/grades/\n/*.zip\n",
    ".gitattributes": "journal.jsonl merge=union\n",
  };
  // The .mts ending works whether or not their package.json says "type": "module".
  if (!readdirSync(root).some((name) => name.startsWith("vitest.config.")))
    files["vitest.config.mts"] = ours("vitest.config.ts");
  for (const [name, content] of Object.entries(files).filter(([path]) => !existsSync(join(root, path)))) {
    writeWhole(join(root, name), content);
    done.added.push(name);
  }
  // Their own .gitignore, if they had one, does not know about this folder.
  if (!existsSync(join(root, ".kata", ".gitignore"))) writeWhole(join(root, ".kata", ".gitignore"), "*\n");
  mkdirSync(join(root, "chapters"), { recursive: true });
  return { ...done, notes: [...done.notes, ...editorNotes(root)] };
}

/** pnpm and bun may keep the runner's packages to itself, where plain Vitest and the editor cannot see them. */
function editorNotes(root: string): string[] {
  const unseen = BOOK_PACKAGES.filter((name) => !existsSync(join(root, "node_modules", name)));
  if (unseen.length === 0 || !isDependency) return [];
  const dependencies = ownDependencies();
  const manager = existsSync(join(root, "node_modules", ".bun")) ? "bun" : "pnpm";
  return [
    "The runner is ready. For your editor and plain Vitest to find the same packages, add them:",
    `  ${manager} add -D ${unseen.map((name) => `${name}@${dependencies[name]?.replace("^", "")}`).join(" ")}`,
  ];
}

function addScripts(root: string): SetUp {
  const file = join(root, "package.json");
  const bytes = readIfThere(file);
  if (!bytes)
    throw new Refusal(
      "There is no package.json here. Run `npm init -y`, install Kata Workbook in this folder, and try again.",
    );
  const text = decode(bytes);
  const manifest = parseManifest(text);
  const scripts = manifestSchema.parse(manifest).scripts ?? {};
  const missing = Object.entries(SCRIPTS).filter(([name]) => scripts[name] === undefined);
  if (missing.length > 0) {
    const indent = /^[ \t]+/m.exec(text)?.[0] ?? "  ";
    writeWhole(
      file,
      `${JSON.stringify({ ...manifest, scripts: { ...scripts, ...Object.fromEntries(missing) } }, undefined, indent)}\n`,
    );
  }
  const taken = Object.entries(SCRIPTS).filter(
    ([name]) => scripts[name] !== undefined && !scripts[name].includes("kata"),
  );
  return {
    added: missing.map(([name]) => `the "${name}" script to package.json`),
    notes: taken.map(
      ([name, command]) => `Your own "${name}" script was left alone. Use \`npx ${command}\` in its place.`,
    ),
  };
}

function parseManifest(text: string): object {
  try {
    const manifest: unknown = JSON.parse(text);
    if (manifest instanceof Object && manifestSchema.safeParse(manifest).success) return manifest;
  } catch {
    // Refused below.
  }
  throw new Refusal("package.json is not valid, so nothing was changed. Mend it, and try again.");
}
