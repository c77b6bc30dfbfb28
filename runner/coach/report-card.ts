// The same evidence and the same rules as a verdict, but for each step by itself. Grading is built on this.

import { type Chapter, currentStep, isAudited, type Step } from "../book/chapter.ts";
import type { Engine, Run } from "../engine/engine.ts";
import { passed, type SpecResult } from "../engine/results.ts";
import { type Files, isSpec, overlay, pick } from "../files/files.ts";
import { reachableFrom } from "../files/reach.ts";
import type { Auditor } from "./evidence/auditor.ts";
import { checkTypes, referenceCode, underBookTests } from "./evidence/code-evidence.ts";
import { confirming, controlled } from "./evidence/confirm.ts";
import type { CodeEvidence, SpecRun, Work } from "./evidence/evidence.ts";
import { findCounterexample } from "./evidence/generated-checks.ts";
import type { ResultCache } from "./evidence/result-cache.ts";
import { codeProblems } from "./explain/code-problems.ts";
import { counterexampleProblems } from "./explain/counterexample.ts";
import { encodingProblems } from "./explain/places.ts";
import { signatureProblems } from "./explain/signatures.ts";
import { survivorProblems } from "./explain/survivors.ts";
import { testProblems } from "./explain/test-problems.ts";
import { ungradableImports } from "./explain/ungradable.ts";
import { openStepReports } from "./open-report.ts";
import { testStrength } from "./rule.ts";
import type { Problem } from "./verdict.ts";

export interface StepReport {
  step: Step;
  /** Whether the step's spec has been handed out. */
  reached: boolean;
  codePasses: boolean;
  /** From 0 to 1: the share of the planted bugs caught by a sound spec. */
  testStrength: number;
  /** The planted bugs, or on an open step the mutants that do harm. */
  bugs: number;
  missedBugs: readonly string[];
  /** On the last step judged: where their files do not compile, whether or not that cost anything. */
  uncompiled?: string;
  problems: readonly Problem[];
}

export interface Judging {
  /** The first step to judge. */
  from?: number;
  /** Whether to run the secret specs, which a student never sees. */
  secrets?: boolean;
  signal?: AbortSignal;
}

interface Request extends Judging {
  chapter: Chapter;
  files: Files;
  steps: number;
}

/** Once `signal` fires, the steps judged so far are returned. */
export async function reportCard(
  engine: Engine,
  run: Run,
  auditor: Auditor,
  results: ResultCache,
  { chapter, files, steps, from = 1, secrets, signal }: Request,
): Promise<StepReport[]> {
  const position = currentStep(chapter, files);
  const judged = chapter.steps.slice(from - 1, steps);
  const work: Work = { chapter, files, step: position };
  const widest = underBookTests({ ...work, step: chapter.steps[Math.max(steps, position.number) - 1] ?? position });
  const reached = underBookTests(work);
  const types = checkTypes(
    engine,
    work,
    widest.files,
    judged.map(({ spec }) => spec),
    steps,
  );
  types.catch(() => undefined);
  engine.compileAhead(
    judged
      .filter((step) => step.number <= position.number)
      .flatMap((step) => [
        step.solution,
        ...(!isAudited(step) ? [] : [pick(files, (path) => path === step.spec)]),
        ...[...step.rewrites, ...step.bugs].map(({ changes }) => changes),
      ]),
  );
  // A scratch file, or the code of a step that was not asked for, is no part of this work.
  const asked = overlay(
    ...judged.flatMap(({ spec }) => [reachableFrom(spec, files), reachableFrom(spec, widest.files)]),
  );
  const isAsked = (file: string): boolean => asked.has(file) || (isSpec(file) && position.kind === "open");
  const askedWork = { ...work, files: pick(files, isAsked) };
  const unreadable = [...encodingProblems(askedWork), ...ungradableImports(askedWork)];
  const reports: StepReport[] = [];
  const judgeOpenTests = openStepReports(engine, run, work);

  for (const step of judged) {
    try {
      reports.push(await judge(step));
    } catch (error) {
      if (!signal?.aborted) throw error;
      break;
    }
  }
  return reports;

  async function judge(step: Step): Promise<StepReport> {
    const isReached = step.number <= position.number;
    // Shared test code grows from step to step, and a step is held only to what it asked for.
    const book = step.testCode.length > 0 ? underBookTests({ ...work, step }) : isReached ? reached : widest;
    const onTheirCode = controlled(run, referenceCode({ ...work, step }));
    const runs: SpecRun[] = [
      {
        copy: book.differing.includes(step.spec) ? "book" : "own",
        spec: step.spec,
        result: await onTheirCode.spec({ chapter, files: book.files, spec: step.spec }),
      },
    ];
    const auditing = !isAudited(step) || !isReached ? undefined : await auditor.begin(run, work, step);
    const audit = await auditing?.withBugs();
    const unsound = audit ? testProblems(work, audit) : [];
    const { types: all, signatures } = await types;
    // Type errors in their own files are charged once, to the step they were on. Past the last, they came later.
    const mine = step.number === Math.max(position.number, from);
    const broken =
      all === "gave-up" ? undefined : all.find(({ copy, file, syntax }) => copy === "own" && (syntax || isAsked(file)));
    const uncompiled = step.number === steps && broken ? `${broken.file}:${broken.line}` : undefined;
    const faults: CodeEvidence["types"] =
      all === "gave-up"
        ? mine
          ? all
          : []
        : all.filter(({ copy, file }) => (copy === "book" ? file === step.spec : mine && isAsked(file)));
    const here = { ...work, step };
    const code = { types: faults, signatures, runs };
    const inCode = [
      ...(mine || !runs.every(({ result }) => passed(result)) ? unreadable : []),
      ...codeProblems(here, code),
    ];
    if (inCode.length === 0) inCode.push(...signatureProblems(here, code, [step]));
    if (inCode.length === 0)
      inCode.push(...counterexampleProblems(here, await findCounterexample(run, results, here, [step])));
    for (const spec of secrets && inCode.length === 0 ? step.secrets.keys() : []) {
      const result = await confirming(run).spec({ chapter, files: overlay(book.files, step.secrets), spec });
      if (!passed(result)) inCode.push(secretFailure(result));
    }
    if (step.kind === "open" && isReached && runs.every(({ result }) => passed(result))) {
      const tests = await judgeOpenTests(step);
      return {
        step,
        reached: true,
        uncompiled,
        codePasses: inCode.length === 0,
        ...tests,
        problems: [...inCode, ...tests.problems],
      };
    }
    return {
      step,
      bugs: step.bugs.length,
      reached: isReached,
      uncompiled,
      codePasses: inCode.length === 0,
      testStrength: audit ? testStrength(work, audit) : 0,
      missedBugs: audit?.bugs.filter(({ result }) => passed(result)).map(({ variant }) => variant.says) ?? [],
      problems: [...unsound, ...inCode, ...(audit ? survivorProblems(work, audit) : [])],
    };
  }
}

/** Students read their feedback, so it has the test's name and nothing of what is in it. */
function secretFailure({ stop, failures }: SpecResult): Problem {
  const name = (stop ?? failures[0])?.test;
  return {
    kind: "test-failed",
    message: `One of your instructor's secret tests fails${name ? `: "${name}"` : ""}.`,
    advice: "Read the ticket again, for a case that your own tests do not try.",
  };
}
