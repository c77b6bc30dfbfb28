// The one source of verdicts: for the loop, check, verify, the UI and grading alike.

import { type Chapter, currentStep, lastStep } from "../book/chapter.ts";
import { withoutChecks } from "../book/checks.ts";
import type { Engine, Run } from "../engine/engine.ts";
import { requireCommands } from "../engine/processes/required-programs.ts";
import { passed, type SpecResult } from "../engine/results.ts";
import { type Files, isSpec } from "../files/files.ts";
import { Auditor } from "./evidence/auditor.ts";
import { gatherCode, referenceCode } from "./evidence/code-evidence.ts";
import { controlled } from "./evidence/confirm.ts";
import type { Evidence } from "./evidence/evidence.ts";
import { findCounterexample } from "./evidence/generated-checks.ts";
import { readList, tryRules } from "./evidence/list-evidence.ts";
import { ResultCache } from "./evidence/result-cache.ts";
import { listItems, ruleAtHand } from "./explain/next-test.ts";
import { ownResults, remarksOn } from "./explain/remarks.ts";
import { reportCard, type StepReport } from "./report-card.ts";
import { rule } from "./rule.ts";
import { tallyOf } from "./tally.ts";
import type { Problem, Verdict } from "./verdict.ts";

export interface Asking {
  finished?: boolean;
  signal?: AbortSignal;
  /** Also run each of their specs on their code, whether or not the verdict needs it. */
  everySpec?: boolean;
}

export class Coach {
  readonly engine: Engine;
  readonly #results = new ResultCache();
  readonly #auditor: Auditor;

  constructor(engine: Engine) {
    this.engine = engine;
    this.#auditor = new Auditor(engine, this.#results);
  }

  async verdict(
    chapter: Chapter,
    folder: Files,
    { finished = false, signal, everySpec }: Asking = {},
  ): Promise<Verdict> {
    requireCommands(chapter);
    const files = withoutChecks(folder);
    const step = currentStep(chapter, files);
    const evidence = await this.engine.run(
      (run, beside) => this.#gather({ chapter, step, files, finished, earlier: [] }, run, beside),
      signal,
    );
    const { task, phase, problems } = rule(evidence);
    const { outline } = await this.engine.sources;
    signal?.throwIfAborted();
    const results = ownResults(evidence);
    return {
      chapter: chapter.name,
      step,
      steps: chapter.steps.length,
      task,
      phase,
      list: listItems(evidence),
      listTried: evidence.list?.some(({ kept }) => kept !== undefined) ?? false,
      rule: ruleAtHand(evidence, phase === "make-it-pass"),
      tally: tallyOf(evidence),
      problems,
      remarks: remarksOn(evidence, task, (source) => outline(source).only),
      output: results.map(({ output }) => output).join(""),
      ...(everySpec && { specs: await this.#everySpec(evidence, signal) }),
      outputFrom: evidence.code ? "their code" : "our code",
      passing: results.flatMap(({ tests }) => tests).filter(({ state }) => state === "pass").length,
    };
  }

  /** Judges each of the first `steps` steps by itself, so that one failure does not hide the rest. */
  reportCard(chapter: Chapter, files: Files, steps: number, signal?: AbortSignal): Promise<StepReport[]> {
    requireCommands(chapter);
    return this.engine.run(
      (run) =>
        reportCard(this.engine, run, this.#auditor, this.#results, {
          chapter,
          files: withoutChecks(files),
          steps,
          signal,
        }),
      signal,
    );
  }

  /** What is wrong with the code alone, by every spec, signature and check so far. No test is audited. */
  codeProblems(chapter: Chapter, files: Files): Promise<readonly Problem[]> {
    const start: Evidence = { chapter, step: currentStep(chapter, files), files, finished: false, earlier: [] };
    return this.engine.run(async (run) => {
      const code = await gatherCode(this.engine, this.#onTheirCode(run, start), start);
      const { problems } = rule({ ...start, code });
      if (problems.length > 0) return problems;
      const steps = chapter.steps.slice(0, start.step.number);
      return rule({ ...start, code, counterexample: await findCounterexample(run, this.#results, start, steps) })
        .problems;
    });
  }

  /** Makes the next verdict run everything again. */
  forget(): void {
    this.#results.forget();
  }

  #everySpec(evidence: Evidence, signal?: AbortSignal): Promise<Map<string, SpecResult>> {
    const { chapter, files, code } = evidence;
    const results = new Map(code?.runs.filter(({ copy }) => copy === "own").map(({ spec, result }) => [spec, result]));
    return this.engine.run(async (run) => {
      for (const spec of [...files.keys()].filter((path) => isSpec(path) && !results.has(path))) {
        // The same loop would most likely hang every other spec too.
        if ([...results.values()].some(({ stop }) => stop)) break;
        results.set(spec, await this.#onTheirCode(run, evidence).spec({ chapter, files, spec }));
      }
      return results;
    }, signal);
  }

  #onTheirCode(run: Run, evidence: Evidence): Run {
    const confirmed = controlled(run, referenceCode(evidence));
    return { spec: (job) => this.#results.recall(confirmed, job, passed) };
  }

  /** Collects evidence in the order of the verdict table, and stops as soon as the rule has a problem. */
  async #gather(start: Evidence, run: Run, beside?: Run): Promise<Evidence> {
    const evidence = { ...start };
    const decided = (): boolean => rule(evidence).problems.length > 0;
    const { chapter, step } = evidence;
    const onTheirCode = this.#onTheirCode(run, evidence);

    const auditing = step.kind === "given" || decided() ? undefined : await this.#auditor.begin(run, evidence, step);
    evidence.audit = auditing?.audit;
    if (step.kind === "write") evidence.list = await readList(run, this.#results, evidence);
    if (decided()) return evidence;

    const steps = chapter.steps.slice(0, step.number);
    // A second process starts on the generated checks, in case they are wanted, and then helps with the specs.
    const checking = beside && findCounterexample(beside, this.#results, evidence, steps);
    const helping = beside && checking?.then(() => this.#onTheirCode(beside, evidence));
    helping?.catch(() => undefined);
    evidence.code = await gatherCode(this.engine, onTheirCode, evidence, helping);
    // The list is kept up to date on a red screen too, unless their code hangs or cannot be read.
    const { runs, types } = evidence.code;
    const runnable =
      !runs.some(({ copy, result }) => copy === "own" && result.stop) &&
      !(types !== "gave-up" && types.some(({ syntax }) => syntax));
    if (evidence.list && runnable) {
      evidence.audit = await auditing?.withBugs();
      evidence.list = await tryRules(onTheirCode, evidence, evidence.list, evidence.audit);
    }
    // A check may lean on any rule of its step, so it waits until the examples of them all pass.
    if (runnable && (evidence.list?.every(({ kept }) => kept) ?? !decided()))
      evidence.counterexample = await (checking ?? findCounterexample(run, this.#results, evidence, steps));
    if (decided()) return evidence;

    evidence.audit = await auditing?.withBugs();
    if (step !== lastStep(chapter)) return evidence;
    for (const earlier of chapter.steps.slice(0, -1).filter(({ kind }) => kind !== "given")) {
      if (decided()) break;
      evidence.earlier = [...evidence.earlier, await (await this.#auditor.begin(run, evidence, earlier)).withBugs()];
    }
    return evidence;
  }
}
