// The tests' half of an open step's mark: of the mutants that matter to the step, the share that their tests catch.
import type { Step } from "../book/chapter.ts";
import type { Engine, Run } from "../engine/engine.ts";
import { isSpec } from "../files/files.ts";
import { confirming } from "./evidence/confirm.ts";
import type { SpecRun, Work } from "./evidence/evidence.ts";
import { survivorsAmong } from "./evidence/mutant-trials.ts";
import { acceptanceJudges, type Mutated, mutateUnderOwnTests } from "./evidence/mutation.ts";
import { mutantProblems } from "./explain/mutants.ts";
import { assertsSomething } from "./explain/own-tests.ts";
import type { Problem } from "./verdict.ts";

interface TestsReport {
  testStrength: number;
  bugs: number;
  missedBugs: string[];
  problems: Problem[];
}

/** Their tests meet the mutants once, however many steps are then asked about. */
export function openStepReports(engine: Engine, run: Run, work: Work): (step: Step) => Promise<TestsReport> {
  let mutating: Promise<Mutated> | undefined;
  const mutate = async (): Promise<Mutated> => {
    const own: SpecRun[] = [];
    for (const spec of [...work.files.keys()].filter(isSpec).sort())
      own.push({
        copy: "own",
        spec,
        result: await confirming(run).spec({ chapter: work.chapter, files: work.files, spec }),
      });
    // A test that asserts nothing still fails on a mutant that crashes, and earns nothing by that.
    return mutateUnderOwnTests(engine, [run], work, own.some((one) => assertsSomething(work, one)) ? own : []);
  };

  return async (step) => {
    mutating ??= mutate();
    const { code, mutants, survivors } = await mutating;
    const judges = await acceptanceJudges(run, work, code, [step]);
    const harmless = await survivorsAmong([run], judges, survivors);
    const missed = survivors.filter((mutant) => !harmless.includes(mutant));
    const caught = mutants.filter(
      (mutant) => !survivors.includes(mutant) && judges.some((judge) => judge.testsOf(mutant).length > 0),
    ).length;
    const bugs = caught + missed.length;
    return {
      // Code too plain to have a mutant leaves nothing for a test to miss.
      testStrength: bugs === 0 ? 1 : caught / bugs,
      bugs,
      missedBugs: [],
      problems: mutantProblems(work, missed),
    };
  };
}
