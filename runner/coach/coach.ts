// The one source of verdicts: for the loop, check, verify, the UI and grading alike.

import { type Chapter, currentStep, hasRules, isAudited, lastStep, type Step } from "../book/chapter.ts";
import { withoutChecks } from "../book/checks.ts";
import type { Engine, Run, SpecJob } from "../engine/engine.ts";
import { LruCache } from "../engine/lru-cache.ts";
import { requireCommands } from "../engine/processes/required-programs.ts";
import { isEmpty, passed, type SpecResult } from "../engine/results.ts";
import { type Files, fingerprint, isSpec } from "../files/files.ts";
import { Auditor } from "./evidence/auditor.ts";
import { gatherCode, referenceCode } from "./evidence/code-evidence.ts";
import { confirming, controlled } from "./evidence/confirm.ts";
import type { Evidence, MutationEvidence, RuleEvidence } from "./evidence/evidence.ts";
import { findCounterexample } from "./evidence/generated-checks.ts";
import { readList, referenceJob, rulesJob, tryRules } from "./evidence/list-evidence.ts";
import { gatherMutation } from "./evidence/mutation.ts";
import { ResultCache } from "./evidence/result-cache.ts";
import { mutantReport } from "./explain/mutants.ts";
import { listItems, ruleAtHand } from "./explain/next-test.ts";
import { ownRuns, todosOf } from "./explain/own-tests.ts";
import { ownResults, remarksOn } from "./explain/remarks.ts";
import { type Judging, reportCard, type StepReport } from "./report-card.ts";
import { rule } from "./rule.ts";
import { tallyOf } from "./tally.ts";
import type { Problem, Verdict } from "./verdict.ts";

export interface Asking {
  finished?: boolean;
  signal?: AbortSignal;
  /** Also run each of their specs on their code, whether or not the verdict needs it. */
  everySpec?: boolean;
  /** In a dojo, the keys of the mutants that they have set aside. */
  dismissed?: readonly string[];
  /** Hears whether their own tests pass on their code, as soon as they have run. */
  onOwnTests?(pass: boolean): void;
  /** Hears that their tests pass, before the mutants are tried. */
  onProvisional?(verdict: Verdict): void;
}

export class Coach {
  readonly engine: Engine;
  readonly #results = new ResultCache();
  readonly #mutations = new LruCache<MutationEvidence>(5);
  readonly #auditor: Auditor;
  /** The step whose rules all held at the last verdict. It bears on the order of the work, and never on a result. */
  #kept: Step | undefined;

  constructor(engine: Engine) {
    this.engine = engine;
    this.#auditor = new Auditor(engine, this.#results);
  }

  async verdict(chapter: Chapter, folder: Files, asking: Asking = {}): Promise<Verdict> {
    const { finished = false, signal, everySpec, dismissed, onOwnTests, onProvisional } = asking;
    requireCommands(chapter);
    const files = withoutChecks(folder);
    const start = { chapter, step: currentStep(chapter, files), files, finished, earlier: [] };
    this.engine.rehearse(chapter.dojo || start.step.withheld ? undefined : referenceJob(start));
    const evidence = await this.engine.run(async (run, beside) => {
      const gathered = await this.#gather(start, run, beside, onOwnTests);
      if (start.step.kind !== "open" || rule(gathered).problems.length > 0) return gathered;
      const key = `${chapter.name} ${fingerprint(files)}`;
      const known = this.#mutations.get(key);
      if (known) return { ...gathered, mutation: known };
      const waiting = chapter.dojo ? "refactor" : "strengthen-test";
      onProvisional?.({ ...(await this.#tell(gathered, signal)), task: waiting, phase: waiting, provisional: true });
      const mutation = await gatherMutation(this.engine, beside ? [run, beside] : [run], gathered, ownRuns(gathered));
      return { ...gathered, mutation: this.#mutations.set(key, mutation) };
    }, signal);
    return {
      ...(await this.#tell(evidence, signal)),
      mutants: mutantReport(evidence, dismissed),
      ...(everySpec && { specs: await this.#everySpec(evidence, signal) }),
    };
  }

  async #tell(evidence: Evidence, signal?: AbortSignal): Promise<Verdict> {
    const { chapter, step } = evidence;
    const { task, phase, problems } = rule(evidence);
    const { outline } = await this.engine.sources;
    signal?.throwIfAborted();
    const results = ownResults(evidence);
    return {
      chapter: chapter.name,
      dojo: chapter.dojo,
      step,
      steps: chapter.steps.length,
      task,
      phase,
      list: listItems(evidence),
      todos: step.kind === "open" ? todosOf(evidence) : undefined,
      listTried: evidence.list?.some(({ kept }) => kept !== undefined) ?? false,
      rule: ruleAtHand(evidence, phase === "make-it-pass"),
      tally: tallyOf(evidence),
      problems,
      remarks: remarksOn(evidence, task, outline),
      output: results.map(({ output }) => output).join(""),
      outputFrom: evidence.code ? "their code" : "our code",
      passing: results.flatMap(({ tests }) => tests).filter(({ state }) => state === "pass").length,
    };
  }

  /** Judges each of the first `steps` steps by itself, so that one failure does not hide the rest. */
  reportCard(chapter: Chapter, files: Files, steps: number, judging: Judging = {}): Promise<StepReport[]> {
    requireCommands(chapter);
    return this.engine.run(
      (run) =>
        reportCard(this.engine, run, this.#auditor, this.#results, {
          chapter,
          files: withoutChecks(files),
          steps,
          ...judging,
        }),
      judging.signal,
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

  /** A step's rules, each with the full names of its reference tests. */
  rulesOf(chapter: Chapter, step: Step): Promise<RuleEvidence[]> {
    return this.engine.run((run) => readList(run, this.#results, { chapter, step, files: new Map() }));
  }

  /** Makes the next verdict run everything again. */
  forget(): void {
    this.#results.forget();
    this.#auditor.forget();
    this.#mutations.clear();
    this.engine.forget();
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
    // No code of ours could pass tests that are about a design of their own.
    const isOfOwnDesign = ({ files }: SpecJob): boolean => evidence.step.kind === "open" && files === evidence.files;
    return { spec: (job) => this.#results.recall(isOfOwnDesign(job) ? confirming(run) : confirmed, job, passed) };
  }

  /** Collects evidence in the order of the verdict table, and stops as soon as the rule has a problem. */
  async #gather(start: Evidence, run: Run, beside?: Run, onOwnTests?: Asking["onOwnTests"]): Promise<Evidence> {
    const evidence = { ...start };
    const decided = (): boolean => rule(evidence).problems.length > 0;
    const { chapter, step } = evidence;
    const onTheirCode = this.#onTheirCode(run, evidence);

    const auditing = !isAudited(step) || decided() ? undefined : await this.#auditor.begin(run, evidence, step);
    evidence.audit = auditing?.audit;
    if (hasRules(step) && !chapter.dojo) evidence.list = await readList(run, this.#results, evidence);
    if (decided()) return evidence;

    const steps = chapter.steps.slice(0, step.number);
    const helper = beside && this.#onTheirCode(beside, evidence);
    let examples: Promise<SpecResult> | undefined;
    const tryExamples = (lane: Run): Promise<SpecResult> | undefined => {
      if (evidence.list?.length) examples ??= lane.spec(rulesJob(evidence));
      return examples;
    };
    // A second process starts on the checks, in case they are wanted, and then helps with our specs. Checks may hang
    // on unfinished code, so the step's rules go first, unless the last save kept them all.
    const refactoring = this.#kept === step;
    const checking =
      beside &&
      Promise.resolve(helper && !refactoring ? tryExamples(helper) : undefined).then((result) =>
        result && !passed(result) ? undefined : findCounterexample(beside, this.#results, evidence, steps),
      );
    const helping = helper && checking?.then(() => tryExamples(helper)).then(() => helper);
    helping?.catch(() => undefined);
    evidence.code = await gatherCode(this.engine, onTheirCode, evidence, {
      helping,
      async afterOwnRuns(runs) {
        const withTests = runs.filter(({ result }) => !isEmpty(result));
        const pass = withTests.every(({ result }) => passed(result));
        if (withTests.length > 0) onOwnTests?.(pass);
        if (pass && refactoring && !examples) await tryExamples(onTheirCode);
      },
    });
    // The list is kept up to date on a red screen too, unless their code hangs or cannot be read.
    const { runs, types } = evidence.code;
    const runnable =
      !runs.some(({ copy, result }) => copy === "own" && result.stop) &&
      !(types !== "gave-up" && types.some(({ syntax }) => syntax));
    // On an open step the list is not shown, so it is not tried while their own tests fail.
    const ownPass = ownRuns(evidence).every(({ result }) => passed(result));
    if (evidence.list && runnable && (ownPass || step.kind !== "open")) {
      evidence.audit = await auditing?.withBugs();
      evidence.list = await tryRules(onTheirCode, evidence, evidence.list, evidence.audit, tryExamples(onTheirCode));
    }
    this.#kept = evidence.list?.every(({ kept }) => kept) ? step : undefined;
    // A check may lean on any rule of its step, so it waits until the examples of them all pass.
    if (runnable && (evidence.list?.every(({ kept }) => kept) ?? !decided()))
      evidence.counterexample = await (checking ?? findCounterexample(run, this.#results, evidence, steps));
    if (decided()) return evidence;

    evidence.audit = await auditing?.withBugs();
    if (step !== lastStep(chapter) || step.kind === "open") return evidence;
    for (const earlier of chapter.steps.slice(0, -1).filter(isAudited)) {
      if (decided()) break;
      evidence.earlier = [...evidence.earlier, await (await this.#auditor.begin(run, evidence, earlier)).withBugs()];
    }
    return evidence;
  }
}
