// Tries a learner's spec on our code: the reference, its rewrites, the code before the step, and its bugs.

import { posix } from "node:path";
import { after, before, type Step, type Variant } from "../../book/chapter.ts";
import type { Outline } from "../../engine/compile/outline.ts";
import type { Engine, Run, SpecJob } from "../../engine/engine.ts";
import { TEST_LIMIT_MS } from "../../engine/limits.ts";
import { LruCache } from "../../engine/lru-cache.ts";
import { passed, type SpecResult, type TypeFault } from "../../engine/results.ts";
import { type Files, fingerprint, importedFile, isScript, overlay, pick, textOf } from "../../files/files.ts";
import { isTestCode } from "../explain/places.ts";
import { testProblems } from "../explain/test-problems.ts";
import { checkTypes, underBookTests } from "./code-evidence.ts";
import { confirming } from "./confirm.ts";
import type { Audit, Trial, Work } from "./evidence.ts";
import { signsOfOwnNames, testsOfOwnNames } from "./own-names.ts";
import type { ResultCache } from "./result-cache.ts";

export interface AuditInProgress {
  audit: Audit;
  /** The bugs come last, because no verdict needs them until the learner's code passes. */
  withBugs(): Promise<Audit>;
}

export class Auditor {
  readonly #engine: Engine;
  readonly #results: ResultCache;
  readonly #faults = new LruCache<TypeFault[]>(20);
  readonly #outlines = new LruCache<Outline>(100);

  /** Audits that needed nothing of the learner's but their tests, which a save of code therefore cannot change. */
  #settled = new WeakMap<Step, { tests: string; audit: Audit; withBugs: Audit }>();

  constructor(engine: Engine, results: ResultCache) {
    this.#results = results;
    this.#engine = engine;
  }

  forget(): void {
    this.#settled = new WeakMap();
  }

  async begin(run: Run, work: Work, step: Step): Promise<AuditInProgress> {
    const tests = testFiles(work, step);
    const key = `${work.step.number} ${fingerprint(tests)}`;
    const known = this.#settled.get(step);
    if (known?.tests === key) return { audit: known.audit, withBugs: async () => known.withBugs };

    const { audit, withBugs } = await this.#begin(run, work, step, tests);
    return {
      audit,
      withBugs: async () => {
        const whole = await withBugs();
        if (isSettled(whole)) this.#settled.set(step, { tests: key, audit, withBugs: whole });
        return whole;
      },
    };
  }

  async #begin(run: Run, work: Work, step: Step, tests: Files): Promise<AuditInProgress> {
    let audit: Audit = { step, ownModules: [], ownNames: [], leftOut: [], typeFaults: [], rewrites: [], bugs: [] };
    const stopHere = (): AuditInProgress => ({ audit, withBugs: async () => audit });
    if (!work.files.has(step.spec)) return stopHere();

    const { steps } = work.chapter;
    const code = (files: Files): Files => pick(files, (path) => !isTestCode(work, path));
    const latest = code(after(steps, work.step.number));
    const solved = after(steps, step.number);
    // A helper that has grown since this step may import files that came later.
    const base = overlay(
      pick(latest, (path) => !solved.has(path)),
      tests,
    );
    const reference = overlay(base, code(solved));
    const attempt = (files: Files, job: Partial<SpecJob> = {}): Promise<SpecResult> =>
      // Only on wrong code, which has a limit of its own, is a hang an answer worth keeping.
      this.#results.recall(
        job.limitMs === undefined ? confirming(run) : run,
        { chapter: work.chapter, spec: step.spec, files, ...job },
        ({ stop }) => !stop || job.limitMs !== undefined,
      );

    let onReference = await attempt(reference);
    let skip: string[] = [];
    if (step !== work.step && onReference.failures.length > 0 && passed(await attempt(overlay(latest, tests)))) {
      // Tests of later behaviour were added to this spec afterwards. They are right, and not this step's to judge.
      skip = onReference.failures.flatMap(({ test }) => test ?? []);
      onReference = await attempt(reference, { skip });
    }
    if (!passed(onReference) && !onReference.stop) {
      const { faults, own } = await this.#typeFaults(work, reference, tests);
      audit.typeFaults = faults;
      audit.ownNames = own;
      if (own.length > 0 && step.ownNames === "allowed" && onReference.failures.length > 0) {
        const onTheirs = await this.#results.recall(
          run,
          { chapter: work.chapter, files: work.files, spec: step.spec },
          passed,
        );
        audit.leftOut = testsOfOwnNames({
          spec: step.spec,
          files: work.files,
          faults: own,
          onOurs: onReference,
          onTheirs,
        });
        skip = [...skip, ...audit.leftOut];
        onReference = await attempt(reference, { skip });
      }
    }
    const trials = async (variants: readonly Variant[], job: Partial<SpecJob>): Promise<Trial[]> => {
      const done: Trial[] = [];
      for (const variant of variants) {
        const result = await attempt(overlay(reference, variant.changes), { skip, bail: true, ...job });
        done.push({ variant, result });
        if (result.stop && job.limitMs === undefined) break;
      }
      return done;
    };
    audit = { ...audit, ...(await this.#read(work, step, tests)), onReference };
    // If it fails differently on a rewrite, that shows what it was leaning on.
    if (onReference.failures.length > 0) audit.rewrites = await trials(step.rewrites, { bail: false });
    if (testProblems(work, audit).length > 0) return stopHere();

    // On wrong code a hang is the expected kind of failure, and need not be waited out in full.
    const limitMs = Math.min(TEST_LIMIT_MS, 1000 + 10 * onReference.milliseconds);
    audit.rewrites = await trials(step.rewrites, {});
    if (step.kind === "write" && audit.rewrites.every(({ result }) => passed(result))) {
      audit.onBefore = await attempt(overlay(base, code(before(steps, step.number))), { skip, bail: true, limitMs });
    }
    const withBugs = async (): Promise<Audit> => {
      const bugs = await trials(step.bugs, { limitMs });
      // A spec that trips over what it left behind would fail on anything, and seem to catch every bug.
      const again = { chapter: work.chapter, spec: step.spec, files: reference, skip };
      const fair = passed(await this.#results.recall(run, again, ({ stop }) => !stop, "after the bugs"));
      return { ...audit, bugs: fair ? bugs : await trials(step.bugs, { limitMs, fresh: true }) };
    };
    // A test that the earlier code passes too is a good one if it catches something.
    if (audit.onBefore && passed(audit.onBefore)) audit = await withBugs();
    return testProblems(work, audit).length > 0 ? stopHere() : { audit, withBugs };
  }

  /** The type errors in their tests against our code. `own` are those that their own code does not give. */
  async #typeFaults(work: Work, reference: Files, tests: Files): Promise<{ faults: TypeFault[]; own: TypeFault[] }> {
    const key = fingerprint(reference);
    const faults = this.#faults.get(key) ?? (await this.#engine.checkTypes(reference, (path) => tests.has(path)));
    if (faults === "gave-up" || this.#faults.set(key, faults).length === 0) return { faults: [], own: [] };
    const book = underBookTests(work);
    const { types: theirs } = await checkTypes(this.#engine, work, book.files, book.differing);
    if (theirs === "gave-up") return { faults, own: [] };
    return {
      faults,
      own: signsOfOwnNames(
        work,
        faults,
        theirs.filter(({ copy, file }) => copy === "own" && tests.has(file)),
      ),
    };
  }

  async #read(work: Work, step: Step, tests: Files): Promise<Pick<Audit, "outline" | "ownModules">> {
    const sources = await this.#engine.sources;
    const outlineOf = (path: string): Outline => {
      const source = textOf(work.files, path) ?? "";
      return this.#outlines.remember(`${path}\0${source}`, () => sources.outline(source, path));
    };
    const importedBy = (path: string): string[] =>
      outlineOf(path).imports.map((specifier) => importedFile(path, specifier));
    const helpers = [...tests.keys()].filter((path) => path !== step.spec && isScript(path));
    const reference = after(work.chapter.steps, work.step.number);
    const solution =
      helpers.length > 0 ? [...reference.keys()].filter((path) => isScript(path) && !isTestCode(work, path)) : [];
    const ownModules = solution.flatMap(importedBy).filter((path) => helpers.includes(path) && !isTestCode(work, path));

    const spec = outlineOf(step.spec);
    const shared = helpers.map(outlineOf);
    // What a helper checks cannot be pinned to a line of the spec, so it only ever counts in the spec's favour.
    const helped = shared.some(({ expectations }) => expectations.some(({ checks }) => checks === "behaviour"));
    const expectations = helped ? [...spec.expectations, { line: 0, checks: "behaviour" as const }] : spec.expectations;
    return {
      ownModules,
      outline: {
        ...spec,
        expectations,
        checksOtherwise: spec.checksOtherwise || shared.some((one) => one.checksOtherwise),
      },
    };
  }
}

/** Any failure on correct code is tried afresh, and type errors are weighed against the learner's own code. */
const isSettled = ({ onReference, rewrites, typeFaults, bugs }: Audit): boolean =>
  onReference !== undefined &&
  [onReference, ...rewrites.map(({ result }) => result)].every(passed) &&
  typeFaults.length === 0 &&
  bugs.length > 0;

/** The spec, with the learner's test code and whichever of their own files it mentions, directly or not. */
function testFiles(work: Work, step: Step): Files {
  const reference = after(work.chapter.steps, work.step.number);
  const theirs = pick(work.files, (path) => !reference.has(path) || isTestCode(work, path));
  const used = new Set([step.spec]);
  for (const user of used) {
    const source = isScript(user) ? (textOf(theirs, user) ?? "") : "";
    for (const path of theirs.keys()) {
      const name = posix.basename(path.replace(/\/index\.\w+$/, "")).replace(/\.\w+$/, "");
      const isData = !isScript(path);
      if (isData || path.includes("__mocks__/") || new RegExp(`/${name.replace(/\W/g, "\\$&")}\\b`).test(source))
        used.add(path);
    }
  }
  return pick(theirs, (path) => used.has(path));
}
