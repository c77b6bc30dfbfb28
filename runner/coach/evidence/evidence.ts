// Everything that a verdict rests on, as plain data. A part is absent when an earlier part had already decided it.

import type { Chapter, Step, Variant } from "../../book/chapter.ts";
import type { Outline } from "../../engine/compile/outline.ts";
import type { Failure, SpecResult, Stop, TypeFault } from "../../engine/results.ts";
import type { Files } from "../../files/files.ts";
import type { FileMutant } from "./mutant-trials.ts";

/** Whose work it is, and where they stand. */
export interface Work {
  chapter: Chapter;
  step: Step;
  files: Files;
}

export interface Trial {
  variant: Variant;
  result: SpecResult;
}

/** The learner's spec for one step, tried on our code. */
export interface Audit {
  step: Step;
  /** Absent when the spec is. */
  outline?: Outline;
  /** Files that the spec imports, which the learner's code uses too and the lesson never names. */
  ownModules: readonly string[];
  /** Type errors that their tests have on our code alone: signs of a name or a parameter that they added. */
  ownNames: readonly TypeFault[];
  /** Tests that use names of the learner's own, and so cannot run on our code. */
  leftOut: readonly string[];
  onReference?: SpecResult;
  /** What the type checker says of the spec against the reference code, when it fails there. */
  typeFaults: readonly TypeFault[];
  rewrites: readonly Trial[];
  onBefore?: SpecResult;
  bugs: readonly Trial[];
}

/** "own" is the learner's copy of a test file, and "book" is ours. */
export type Copy = "own" | "book";

export type Fault = TypeFault & { copy: Copy };

export interface SpecRun {
  copy: Copy;
  spec: string;
  result: SpecResult;
}

/** The learner's code, tried with their specs and ours. */
export interface CodeEvidence {
  types: readonly Fault[] | "gave-up";
  /** What the type checker finds in the steps' .types.ts files. */
  signatures: readonly TypeFault[];
  runs: readonly SpecRun[];
}

/** The smallest case in which a generated check fails on their code. */
export interface Counterexample {
  step: Step;
  rule: string;
  /** If it is on the step's list. */
  ruleNumber?: number;
  scenario: readonly string[];
  failure?: Failure;
  stop?: Stop;
}

/** One rule of a write step, with what is known of their code against it. */
export interface RuleEvidence {
  text: string;
  /** The names of its reference tests. */
  tests: readonly string[];
  bugs: readonly Variant[];
  /** Absent when its tests were not run. */
  kept?: boolean;
  /** The run in which one of them failed. */
  failure?: SpecResult;
}

/** How their tests do on the mutants of their own code. */
export interface MutationEvidence {
  tried: readonly FileMutant[];
  caught: number;
  /** On an open step, only those that our tests catch. */
  survivors: readonly FileMutant[];
  possible: number;
  unusable: readonly string[];
}

export interface Evidence extends Work {
  /** Whether they have moved on from the last step. */
  finished: boolean;
  audit?: Audit;
  code?: CodeEvidence;
  /** On a write step or an open one. */
  list?: readonly RuleEvidence[];
  mutation?: MutationEvidence;
  counterexample?: Counterexample;
  /** On the last step, the audits of all the steps before it. */
  earlier: readonly Audit[];
}
