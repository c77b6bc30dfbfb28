// Failures that say nothing about anybody's code: Vitest, or the runner, cannot run the spec as it is written.
// Each way in which the runner differs from plain Vitest has its explanation here or beside its kind of failure.
import type { Failure } from "../../engine/results.ts";
import type { Work } from "../evidence/evidence.ts";
import { shown } from "./places.ts";
import type { Told } from "./run-failures.ts";

interface Scene {
  /** The spec, from the root of the workbook. */
  spec: string;
  failure: Failure;
  /** What the pattern captured. */
  found: string;
}

type Case = [pattern: RegExp, tell: (scene: Scene) => Omit<Told, "kind"> | undefined];

const NO_CONFIG = "The runner uses Vitest's defaults, and does not read your vitest.config.";

const CASES: Case[] = [
  [
    /^No test suite found in file/,
    ({ spec }) => ({
      message: `${spec} holds no test, and Vitest counts that as a failure.`,
      advice: 'Add one with `test("what it does", () => { … })`.',
    }),
  ],
  [
    /^No test found in suite (.*)/,
    ({ found }) => ({
      message: `\`describe("${found}")\` holds no test, and Vitest counts that as a failure.`,
      advice: "Put a test in it, or remove it. To keep it for later, write `describe.todo`.",
    }),
  ],
  [
    /^The environment "(.+?)" cannot be set up/,
    ({ spec, found, failure }) => ({
      message: `A comment in ${spec} asks for the "${found}" environment, which cannot be set up.${failure.message.replace(/^.*? set up\./, "")}`,
      advice: "Remove the `@vitest-environment` comment, or install that package. The chapters need only Node.",
    }),
  ],
  [
    /^Snapshot `(.*)` mismatched/s,
    ({ spec, failure }) =>
      failure.expected !== undefined && failure.expected !== "undefined"
        ? undefined
        : {
            message: `The test "${failure.test}" has a snapshot that has not been written yet. The runner compares snapshots, but never writes them.`,
            advice: `Write it with \`npx vitest run ${spec}\`, and read what it recorded. Or spell out the value that you expect.`,
          },
  ],
  [
    /"import\.meta\.glob"|import_meta__\.glob/,
    () => ({
      message: "The runner does not offer `import.meta.glob`, though plain Vitest does.",
      advice: "Import each file by its name, or list the folder with `readdirSync`.",
    }),
  ],
  [
    /^The runner cannot import (.*)/,
    ({ found }) => ({
      message: `The runner cannot import ${found}. It takes scripts, JSON, and any file as text.`,
      advice: "Add `?raw` to the import, or read the file with `readFileSync`.",
    }),
  ],
  [
    /^ENOENT: .* '(?!chapters[\\/])((?:\.[\\/])?(?:package(?:-lock)?\.json|tsconfig\.json|README\.md|(?:solutions|node_modules)\b.*))'$/,
    ({ found }) => ({
      message: `A test reads ${found}, which is outside the chapter. The runner works on a copy of the chapter's folder alone.`,
      advice: "Keep the files that a test reads in the chapter's folder.",
    }),
  ],
  [
    /Vitest config does\w*'?t define any "tags"|^The tag .* is not defined/,
    ({ spec }) => ({
      message: `${spec} uses a tag, and tags must be listed in a config. ${NO_CONFIG}`,
      advice: "Remove the tag.",
    }),
  ],
  [
    /^The runner cannot answer Vitest's call "(.*)"/,
    ({ spec, found }) => ({
      message: `${spec} uses a part of Vitest that the runner does not offer (${found}).`,
      advice: "That is a gap in the runner, and no fault of yours. Do without it here.",
    }),
  ],
];

export function explainUnrunnable(work: Work, spec: string, failure: Failure): Omit<Told, "kind"> | undefined {
  for (const [pattern, tell] of CASES) {
    const match = pattern.exec(failure.message);
    if (match) return tell({ spec: shown(work, spec), failure, found: match[1] ?? "" });
  }
  return undefined;
}
