// Judges a learner's tests by the mutants of their own code.
import type { Step } from "../../book/chapter.ts";
import type { Engine, Run } from "../../engine/engine.ts";
import { type Files, isScript, isSpec, overlay, pick } from "../../files/files.ts";
import { importedFrom } from "../../files/reach.ts";
import { isTestCode } from "../explain/places.ts";
import { underBookTests } from "./code-evidence.ts";
import type { MutationEvidence, SpecRun, Work } from "./evidence.ts";
import { checksJob, hasChecks } from "./generated-checks.ts";
import {
  type FileMutant,
  type Instrumented,
  instrumentAll,
  type Judge,
  survivorsAmong,
  Trials,
} from "./mutant-trials.ts";
import { ownCode } from "./own-code.ts";

/** Ours may wait this many times longer, since a mutant that they wrongly catch would block the learner. */
const OUR_PATIENCE = 10;

export interface Mutated extends Instrumented {
  /** Those that the learner's tests let through. */
  survivors: readonly FileMutant[];
  /** Their specs that pass on their code, and fail once it is instrumented. */
  unusable: readonly string[];
}

/** `own` are the results of their specs on their code. Tests that fail there judge nothing. */
export async function mutateUnderOwnTests(
  engine: Engine,
  lanes: readonly [Run, ...Run[]],
  work: Work,
  own: readonly SpecRun[],
): Promise<Mutated> {
  const instrumented = await instrumentAll(engine, work.chapter.dojo ? ownCode(work.files) : behindEntryPoint(work));
  const files = overlay(work.files, instrumented.code);
  const judges: Trials[] = [];
  const unusable: string[] = [];
  for (const { spec, result } of own.filter(({ result }) => result.tests.some(({ state }) => state === "pass"))) {
    const skip = result.failures.flatMap(({ test }) => test ?? []);
    const judge = await Trials.begin(lanes[0], { job: { chapter: work.chapter, files, spec, skip }, patience: 1 });
    if (judge) judges.push(judge);
    else unusable.push(spec);
  }
  // The newest spec is the likeliest to be about any line.
  return {
    ...instrumented,
    unusable,
    survivors: await survivorsAmong(lanes, judges.toReversed(), instrumented.mutants),
  };
}

function behindEntryPoint(work: Work): Files {
  const { files } = underBookTests(work);
  const reached = overlay(...[...files.keys()].filter(isSpec).map((spec) => importedFrom(spec, files)));
  return pick(reached, (path) => isScript(path) && !isTestCode(work, path));
}

/** A step's acceptance spec and its generated checks, as far as they pass on the code, less the specs `tried`. */
export async function acceptanceJudges(
  run: Run,
  work: Work,
  code: Files,
  steps: readonly Step[],
  tried: readonly string[] = [],
): Promise<Trials[]> {
  const files = overlay(underBookTests(work).files, code);
  const checked = steps.filter(hasChecks);
  const wanted: Judge[] = [
    ...steps
      .filter(({ spec }) => !tried.includes(spec))
      .map(({ spec }) => ({ job: { chapter: work.chapter, files, spec }, patience: OUR_PATIENCE })),
    ...(checked.length > 0
      ? [{ job: { ...checksJob(work, files, checked), chapter: work.chapter }, lenient: true, patience: OUR_PATIENCE }]
      : []),
  ];
  const judges: Trials[] = [];
  for (const judge of wanted) judges.push(...[await Trials.begin(run, judge)].filter((one) => one !== undefined));
  return judges;
}

/** On an open step, a survivor counts only if our own tests show that it does harm. */
export async function gatherMutation(
  engine: Engine,
  lanes: readonly [Run, ...Run[]],
  work: Work,
  own: readonly SpecRun[],
): Promise<MutationEvidence> {
  const { code, mutants, survivors, possible, unusable } = await mutateUnderOwnTests(engine, lanes, work, own);
  const found = { caught: mutants.length - survivors.length, tried: mutants, possible, unusable };
  if (work.chapter.dojo || survivors.length === 0) return { ...found, survivors };
  // After `goto`, their specs are ours, and the survivors have met those.
  const { differing } = underBookTests(work);
  const tried = own.map(({ spec }) => spec).filter((spec) => !differing.includes(spec));
  const judges = await acceptanceJudges(lanes[0], work, code, work.chapter.steps.slice(0, work.step.number), tried);
  const harmless = await survivorsAmong(lanes, judges, survivors);
  return { ...found, survivors: survivors.filter((mutant) => !harmless.includes(mutant)) };
}
