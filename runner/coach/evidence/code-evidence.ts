// Tries the learner's code: with their specs, with ours, and with the type checker.
import { after, hasRules } from "../../book/chapter.ts";
import { signatureFile } from "../../book/checks.ts";
import type { Engine, Run } from "../../engine/engine.ts";
import { isEmpty, passed } from "../../engine/results.ts";
import { type Files, isSpec, overlay, pick, textOf } from "../../files/files.ts";
import { isTestCode } from "../explain/places.ts";
import type { CodeEvidence, Copy, Fault, SpecRun, Work } from "./evidence.ts";

/** Their code under our tests, and which of our specs differ from theirs and so need a run of their own. */
export function underBookTests(work: Work): { files: Files; differing: string[] } {
  const { steps, dojo } = work.chapter;
  // An open step's reference may have tests of its own insides, which the learner's code need not have.
  const applies = (path: string): boolean => !dojo && (!isSpec(path) || steps.some(({ spec }) => spec === path));
  const ours = pick(after(steps, work.step.number), (path) => isTestCode(work, path) && applies(path));
  const changed = [...ours.keys()].filter((path) => textOf(ours, path) !== textOf(work.files, path));
  const differing = [...ours.keys()].filter(
    (path) => isSpec(path) && (changed.includes(path) || changed.some((other) => !isSpec(other))),
  );
  const code = pick(work.files, (path) => !isSpec(path));
  return { files: overlay(code, ours), differing };
}

/** Our code, without any tests, as it stands after their step. */
export const referenceCode = (work: Work): Files =>
  pick(after(work.chapter.steps, work.step.number), (path) => !isTestCode(work, path));

/** `specs` are those of ours to check. Signatures are checked for the first `steps` steps. */
export async function checkTypes(
  engine: Engine,
  work: Work,
  book: Files,
  specs: readonly string[],
  steps: number = work.step.number,
): Promise<Omit<CodeEvidence, "runs">> {
  const under = (copy: Copy, files: Files): Files =>
    new Map([...files].map(([path, bytes]) => [`${copy}/${path}`, bytes]));
  const signatures = overlay(
    ...work.chapter.steps.slice(0, steps).map((step) => pick(step.checks, (path) => path === signatureFile(step))),
  );
  const both = overlay(
    under("own", overlay(work.files, signatures)),
    under("book", specs.length > 0 ? book : new Map()),
  );
  const found = await engine.checkTypes(both, (path) => {
    const name = path.slice(path.indexOf("/") + 1);
    return path.startsWith("own/") || specs.includes(name) || work.step.testCode.includes(name);
  });
  if (found === "gave-up") return { types: found, signatures: [] };
  const faults = found.map(
    (fault): Fault => ({
      ...fault,
      copy: fault.file.startsWith("own/") ? "own" : "book",
      file: fault.file.slice(fault.file.indexOf("/") + 1),
    }),
  );
  return {
    types: faults.filter(({ file }) => !signatures.has(file)),
    signatures: faults.filter(({ file }) => signatures.has(file)),
  };
}

interface Extras {
  /** Resolves to a second process, once it is free. It may be an old one, so it runs none of their specs. */
  helping?: Promise<Run>;
  /** Hears how their own specs did, and has the use of the first process before ours are run. */
  afterOwnRuns?(runs: readonly SpecRun[]): Promise<void>;
}

export async function gatherCode(engine: Engine, run: Run, work: Work, extras: Extras = {}): Promise<CodeEvidence> {
  const { chapter, files } = work;
  const book = underBookTests(work);
  const [{ types, signatures }, runs] = await Promise.all([
    checkTypes(engine, work, book.files, book.differing),
    runSpecs(),
  ]);
  // Our copy of a spec repeats the type errors of theirs.
  const repeats = (file: string): boolean =>
    types !== "gave-up" && types.some((other) => other.copy === "own" && other.file === file);
  return {
    types: types === "gave-up" ? types : types.filter(({ copy, file }) => copy === "own" || !repeats(file)),
    signatures,
    runs,
  };

  async function runSpecs(): Promise<SpecRun[]> {
    const done: SpecRun[] = [];
    const own = [...files.keys()]
      .filter(isSpec)
      .sort()
      .map((spec) => ({ copy: "own" as const, spec, files }));
    // On a write step, ours for that step is run rule by rule, with the test list.
    const whole = book.differing.filter((spec) => !hasRules(work.step) || spec !== work.step.spec);
    const ours = whole.map((spec) => ({ copy: "book" as const, spec, files: book.files }));
    // A failure in a process that has run nothing else needs no confirming, and the newest spec is likeliest to fail.
    const jobs = [...(work.step.kind === "open" ? own.toReversed() : own), ...ours];
    const results = new Map<number, Promise<SpecRun>>();
    const known: SpecRun[] = [];
    const takeJobs = async (lane: Run, wanted: Copy): Promise<void> => {
      for (const [index, { copy, ...job }] of jobs.entries()) {
        if (copy !== wanted) continue;
        if (results.has(index) || known.some((other) => makesNeedless(other, job.spec))) continue;
        const running = lane.spec({ chapter, ...job }).then((result) => ({ copy, spec: job.spec, result }));
        results.set(index, running);
        known.push(await running);
      }
    };
    // Whatever it takes on is awaited below.
    extras.helping?.then((helper) => takeJobs(helper, "book")).catch(() => undefined);
    await takeJobs(run, "own");
    await extras.afterOwnRuns?.(known.filter(({ copy }) => copy === "own"));
    await takeJobs(run, "book");
    // The evidence is the same, however the jobs were shared out.
    for (const [index, { spec }] of jobs.entries()) {
      const finished = done.some((other) => makesNeedless(other, spec)) ? undefined : await results.get(index);
      if (finished) done.push(finished);
    }
    return done;
  }
}

/** Our copy would only repeat the failure of theirs, and a loop would most likely hang every other spec too. */
const makesNeedless = ({ spec, result }: SpecRun, later: string): boolean =>
  result.stop !== undefined || (spec === later && !passed(result) && !isEmpty(result));
