// A planted bug that no test noticed. One that hangs or crashes a run has been noticed.
import type { Variant } from "../../book/chapter.ts";
import { passed } from "../../engine/results.ts";
import { count } from "../../files/text.ts";
import type { Audit, Trial, Work } from "../evidence/evidence.ts";
import type { Problem } from "../verdict.ts";
import { shown, testHomes } from "./places.ts";
import { quote } from "./run-failures.ts";
import { hollowTest } from "./test-problems.ts";
import { ownModulesAdvice } from "./wrong-test.ts";

/** For a rule that their code keeps, and their tests do not defend. */
export const askToCatch = (work: Work, { says, advice }: Variant): string =>
  `Your code keeps this rule already, but your tests would miss ${work.step.subject} that${quote(says)}\n\nAdd a test to ${testHomes(work, work.step)}. It should pass at once. ${advice ?? ""}`.trim();

export function survivorProblems(work: Work, audit: Audit): Problem[] {
  const { step, bugs, onReference, outline } = audit;
  const survivors = bugs
    .filter(({ result }) => passed(result))
    .toSorted((a, b) => (a.variant.rule ?? 0) - (b.variant.rule ?? 0));
  const tests = onReference?.tests.filter(({ state }) => state === "pass") ?? [];
  const caught = bugs.length - survivors.length;
  const hollow = caught === 0 ? hollowTest(work, audit) : undefined;
  const opening = hollow
    ? `${hollow.message}\nIt`
    : tests.length === 1
      ? "Your test passes.\nIt"
      : `Your ${tests.length} tests pass.\nThey`;
  const only = outline?.only.length ? "Remove the `.only`: it keeps your other tests from running." : undefined;
  const homes = testHomes(work, step);
  const remedy =
    step.kind === "harden"
      ? `Mend or add a test in ${homes}, so that it would notice.`
      : `Add a test to ${homes} that would notice.`;

  return survivors.map(({ variant }: Trial) => ({
    kind: "bug-survived",
    rule: variant.rule,
    file: shown(work, step.spec),
    line: hollow?.line ?? tests.at(-1)?.line,
    message: `${opening} caught ${caught} of the ${count(bugs.length, "bug")} we planted, and missed ${step.subject} that${quote(variant.says)}`,
    ask: only || hollow || audit.ownModules.length > 0 ? undefined : askToCatch(work, variant),
    advice: only ?? hollow?.advice ?? ownModulesAdvice(work, audit) ?? `${remedy} ${variant.advice ?? ""}`.trim(),
  }));
}
