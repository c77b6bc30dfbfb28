// Tries specs on the mutants of a learner's code. The code is compiled once, and each run throws one switch.
import type { Chapter } from "../../book/chapter.ts";
import type { Engine, Run, SpecJob } from "../../engine/engine.ts";
import { MAX_MUTANTS } from "../../engine/limits.ts";
import type { Mutant } from "../../engine/mutation/mutants.ts";
import { type Coverage, passed, type SpecResult } from "../../engine/results.ts";
import { type Files, filesOf, isScript, textOf } from "../../files/files.ts";
import { ignoringUnhandled } from "./confirm.ts";

export type FileMutant = Mutant & { file: string };

export interface Instrumented {
  code: Files;
  mutants: readonly FileMutant[];
  /** How many there would have been without the limit. */
  possible: number;
}

export async function instrumentAll(engine: Engine, code: Files): Promise<Instrumented> {
  const { instrument } = await engine.sources;
  const all: FileMutant[] = [];
  const texts = [...code.keys()].sort().map((file) => {
    const { source, mutants } = instrument(file, textOf(code, file) ?? "", all.length);
    all.push(...mutants.map((mutant) => ({ ...mutant, file })));
    return [file, source];
  });
  const share = Math.min(1, MAX_MUTANTS / all.length);
  const spread = all.filter((_, index) => Math.floor((index + 1) * share) > Math.floor(index * share));
  return { code: filesOf(Object.fromEntries(texts)), mutants: spread, possible: all.length };
}

/** One spec, on instrumented code. */
export interface Judge {
  job: Pick<SpecJob, "files" | "spec" | "skip"> & { chapter: Chapter };
  /** For generated checks, which leave promises behind them. */
  lenient?: boolean;
  /** How much longer than usual a test may wait. It is high where a wrong "caught" would be held against the learner. */
  patience: number;
}

const USES_DISK = /["'](node:)?(fs|child_process)|sqlite/;

export class Trials {
  readonly #judge: Judge;
  readonly #baseline: SpecResult;
  readonly #coverage: Coverage;
  readonly #usesDisk: boolean;
  /** Whether the spec passes with these tests left out, and no mutant on. */
  readonly #standsAlone = new Map<string, Promise<boolean>>();

  /** Undefined if the spec fails with every switch off, and so can judge nothing. */
  static async begin(run: Run, judge: Judge): Promise<Trials | undefined> {
    const baseline = await (judge.lenient ? ignoringUnhandled(run) : run).spec({ ...judge.job, mutation: {} });
    return passed(baseline) && baseline.coverage ? new Trials(judge, baseline, baseline.coverage) : undefined;
  }

  private constructor(judge: Judge, baseline: SpecResult, coverage: Coverage) {
    this.#judge = judge;
    this.#baseline = baseline;
    this.#coverage = coverage;
    const { files } = judge.job;
    this.#usesDisk = [...files.keys()].some((path) => isScript(path) && USES_DISK.test(textOf(files, path) ?? ""));
  }

  /** The tests that reach a mutant. Code that runs at import is reached by them all. */
  testsOf({ id }: Mutant): string[] {
    const tests = this.#coverage.switches.filter(({ ids }) => ids.includes(id)).map(({ test }) => test);
    return tests.includes("") ? this.#baseline.tests.map(({ name }) => name) : tests;
  }

  /** By the tests that reach it alone, which is quicker. False where that would be the whole spec. */
  async catchesQuickly(run: Run, mutant: Mutant): Promise<boolean> {
    const covering = this.testsOf(mutant);
    const others = this.#baseline.tests
      .filter(({ name, state }) => state === "pass" && !covering.includes(name))
      .map(({ name }) => name);
    if (covering.length === 0 || others.length === 0 || (await this.#passes(run, mutant.id, others))) return false;
    // A test may lean on what an earlier one did, and fail without it whatever the code does.
    const key = others.join("\0");
    const control = this.#standsAlone.get(key) ?? this.#passes(run, undefined, others);
    this.#standsAlone.set(key, control);
    return control;
  }

  /** By the whole spec, since a test may see a mutant's work without reaching it, as through a cache. */
  async catches(run: Run, mutant: Mutant): Promise<boolean> {
    return this.testsOf(mutant).length > 0 && !(await this.#passes(run, mutant.id, []));
  }

  async #passes(run: Run, mutant: number | undefined, leftOut: readonly string[]): Promise<boolean> {
    const { job, lenient, patience } = this.#judge;
    const { ticks, longestWait } = this.#coverage;
    const result = await (lenient ? ignoringUnhandled(run) : run).spec({
      ...job,
      // The engine lays out a new folder for each new map of files.
      files: this.#usesDisk ? new Map(job.files) : job.files,
      skip: [...(job.skip ?? []), ...leftOut],
      bail: true,
      limitMs: patience * (1000 + 10 * this.#baseline.milliseconds),
      mutation: { mutant, maxTicks: 5000 + 50 * ticks, maxWait: patience * 20 + 5 * longestWait },
    });
    return passed(result) && !result.coverage?.endless;
  }
}

/** Those of the mutants that no judge catches, in their order. Each lane takes the next mutant when it is free. */
export async function survivorsAmong<M extends Mutant>(
  lanes: readonly Run[],
  judges: readonly Trials[],
  mutants: readonly M[],
): Promise<M[]> {
  const caught = new Set<M>();
  const queue = mutants.values();
  const isCaught = async (run: Run, mutant: M): Promise<boolean> => {
    for (const judge of judges) if (await judge.catchesQuickly(run, mutant)) return true;
    for (const judge of judges) if (await judge.catches(run, mutant)) return true;
    return false;
  };
  await Promise.all(
    lanes.map(async (run) => {
      for (const mutant of queue) if (await isCaught(run, mutant)) caught.add(mutant);
    }),
  );
  return mutants.filter((mutant) => !caught.has(mutant));
}
