// Reads a file of attempts at one chapter. docs/green.md has the format.
import { readFileSync } from "node:fs";
import * as z from "zod/mini";
import { after, type Chapter, handout, type Step } from "../../runner/book/chapter.ts";
import { type Files, filesOf, isSnapshot, isSpec, overlay, pick, textOf } from "../../runner/files/files.ts";
import { parseYaml } from "../../runner/files/yaml.ts";
import { chapterNamed } from "../scratch-workbook.ts";

export const PROOF = "proof.spec.ts";

const texts = z._default(z.record(z.string(), z.string()), {});
const edits = z._default(z.array(z.strictObject({ file: z.string(), find: z.string(), replace: z.string() })), []);
const change = { says: z.string(), files: texts, edits };
const schema = z.strictObject({
  chapter: z.string(),
  steps: z.array(
    z.strictObject({
      step: z.number(),
      right: z.prefault(z.strictObject({ files: texts, edits }), {}),
      wrong: z._default(z.array(z.strictObject({ ...change, proof: z.string() })), []),
      "bad-tests": z._default(z.array(z.strictObject(change)), []),
      "good-tests": z._default(z.array(z.strictObject(change)), []),
    }),
  ),
});

export interface Attempt {
  kind: "right" | "wrong" | "bad test" | "good test";
  step: Step;
  says: string;
  /** The whole folder. Its tests are the reference ones, unless they are what is on trial. */
  files: Files;
  /** For wrong code: a spec that fails on it, and passes on `right` and on the reference. */
  proof?: { spec: Files; right: Files };
}

export function readAttempts(file: string): { chapter: Chapter; attempts: Attempt[] } {
  const { data, refuse } = parseYaml(readFileSync(file), file, schema);
  const chapter = chapterNamed(data.chapter);
  const attempts: Attempt[] = [];
  let code: Files = new Map();
  for (const step of chapter.steps) {
    const index = data.steps.findIndex((entry) => entry.step === step.number);
    const entry = data.steps[index];
    if (!entry) break;
    const changed = (from: Files, by: typeof entry.right, ...path: PropertyKey[]): Files =>
      by.edits.reduce(
        (files, { file: name, find, replace }, edit) => {
          const parts = textOf(files, name)?.split(find) ?? [];
          if (parts.length !== 2)
            throw refuse(["steps", index, ...path, "edits", edit], `"find" must match ${name} exactly once.`);
          return overlay(files, filesOf({ [name]: parts.join(replace) }));
        },
        overlay(from, filesOf(by.files)),
      );
    const isTest = (path: string): boolean => isSpec(path) || isSnapshot(path) || step.testCode.includes(path);
    code = changed(overlay(code, handout(step)), entry.right, "right");
    const right = overlay(code, pick(after(chapter.steps, step.number), isTest));
    attempts.push(
      { kind: "right", step, says: "is right", files: right },
      ...entry.wrong.map((wrong, at) => ({
        kind: "wrong" as const,
        step,
        says: wrong.says,
        files: changed(right, wrong, "wrong", at),
        proof: { spec: filesOf({ [PROOF]: wrong.proof }), right },
      })),
      ...(["bad", "good"] as const).flatMap((worth) =>
        entry[`${worth}-tests`].map((tests, at) => ({
          kind: `${worth} test` as const,
          step,
          says: tests.says,
          files: changed(right, tests, `${worth}-tests`, at),
        })),
      ),
    );
  }
  return { chapter, attempts };
}
