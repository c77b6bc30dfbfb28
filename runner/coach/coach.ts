// The one source of verdicts: for the loop, check, verify, the UI and grading alike.

import { type Chapter, currentStep, lastStep } from "../book/chapter.ts";
import type { Engine, Run } from "../engine/engine.ts";
import { requireCommands } from "../engine/processes/required-programs.ts";
import { passed } from "../engine/results.ts";
import type { Files } from "../files/files.ts";
import { Auditor } from "./evidence/auditor.ts";
import { gatherCode, referenceCode } from "./evidence/code-evidence.ts";
import { controlled } from "./evidence/confirm.ts";
import type { Evidence } from "./evidence/evidence.ts";
import { ResultCache } from "./evidence/result-cache.ts";
import { ownResults, remarksOn } from "./explain/remarks.ts";
import { reportCard, type StepReport } from "./report-card.ts";
import { rule } from "./rule.ts";
import type { Verdict } from "./verdict.ts";

export interface Asking {
  finished?: boolean;
  signal?: AbortSignal;
}

export class Coach {
  readonly engine: Engine;
  readonly #results = new ResultCache();
  readonly #auditor: Auditor;

  constructor(engine: Engine) {
    this.engine = engine;
    this.#auditor = new Auditor(engine, this.#results);
  }

  async verdict(chapter: Chapter, files: Files, { finished = false, signal }: Asking = {}): Promise<Verdict> {
    requireCommands(chapter);
    const step = currentStep(chapter, files);
    const evidence = await this.engine.run(
      (run) => this.#gather(run, { chapter, step, files, finished, earlier: [] }),
      signal,
    );
    const { task, problems } = rule(evidence);
    const { outline } = await this.engine.sources;
    signal?.throwIfAborted();
    const results = ownResults(evidence);
    return {
      chapter: chapter.name,
      step,
      steps: chapter.steps.length,
      task,
      problems,
      remarks: remarksOn(evidence, task, (source) => outline(source).only),
      output: results.map(({ output }) => output).join(""),
      passing: results.flatMap(({ tests }) => tests).filter(({ state }) => state === "pass").length,
    };
  }

  /** Judges each of the first `steps` steps by itself, so that one failure does not hide the rest. */
  reportCard(chapter: Chapter, files: Files, steps: number, signal?: AbortSignal): Promise<StepReport[]> {
    requireCommands(chapter);
    return this.engine.run(
      (run) => reportCard(this.engine, run, this.#auditor, { chapter, files, steps, signal }),
      signal,
    );
  }

  /** Makes the next verdict run everything again. */
  forget(): void {
    this.#results.forget();
  }

  /** Collects evidence in the order of the verdict table, and stops as soon as the rule has a problem. */
  async #gather(run: Run, start: Evidence): Promise<Evidence> {
    const evidence = { ...start };
    const decided = (): boolean => rule(evidence).problems.length > 0;
    const { chapter, step } = evidence;
    if (decided()) return evidence;

    const auditing = step.kind === "given" ? undefined : await this.#auditor.begin(run, evidence, step);
    evidence.audit = auditing?.audit;
    if (decided()) return evidence;

    const onTheirCode = controlled(run, referenceCode(evidence));
    evidence.code = await gatherCode(
      this.engine,
      { spec: (job) => this.#results.recall(onTheirCode, job, passed) },
      evidence,
    );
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
