// Shows that an attempt is what it claims to be, without a word of what the coach makes of it.
import { after, type Chapter } from "../../runner/book/chapter.ts";
import type { Engine } from "../../runner/engine/engine.ts";
import { passed, type SpecResult } from "../../runner/engine/results.ts";
import { type Files, isSpec, overlay } from "../../runner/files/files.ts";
import { type Attempt, PROOF } from "./attempts.ts";

const causeOf = ({ stop, loadFailure, failures, unhandled }: SpecResult): string =>
  (loadFailure ?? failures[0] ?? unhandled[0])?.message.slice(0, 300) ?? `${stop?.cause}`;

/** Why the attempt does not count, if it does not. */
export async function objectionTo(engine: Engine, chapter: Chapter, attempt: Attempt): Promise<string | undefined> {
  const { kind, step, files, proof } = attempt;
  const isTest = (path: string): boolean => isSpec(path) || step.testCode.includes(path);
  const isOfTests = kind === "bad test" || kind === "good test";
  const faults = await engine.checkTypes(files, (path) => (isOfTests ? path === step.spec : !isTest(path)));
  if (faults === "gave-up") return "it is too much for the type checker";
  if (faults[0]) return `it does not type-check: ${faults[0].file}:${faults[0].line}: ${faults[0].message}`;
  return engine.run(async (run) => {
    if (isOfTests) {
      const result = await run.spec({ chapter, files, spec: step.spec });
      return passed(result) ? undefined : `it fails on the right solution: ${causeOf(result)}`;
    }
    if (!proof) return undefined;
    const on = (code: Files, limitMs?: number): Promise<SpecResult> =>
      run.spec({ chapter, files: overlay(code, proof.spec), spec: PROOF, limitMs });
    const onRight = await on(proof.right);
    if (!passed(onRight)) return `its proof fails on the right solution: ${causeOf(onRight)}`;
    if (!passed(await on(after(chapter.steps, step.number))))
      return "its proof fails on the book's solution, so it may ask for more than the lesson does";
    if (!passed(await on(files, 1000 + 10 * onRight.milliseconds))) return undefined;
    const compiles = async (code: Files): Promise<boolean> =>
      (await engine.checkTypes(overlay(code, proof.spec), (path) => path === PROOF)).length === 0;
    const isAboutTypes = (await compiles(proof.right)) && !(await compiles(files));
    return isAboutTypes ? undefined : "its proof passes on it";
  });
}
