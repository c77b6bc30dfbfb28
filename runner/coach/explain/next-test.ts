// The test list as the learner sees it, and the request for the next test on it.

import { growsSharedTests } from "../../book/chapter.ts";
import type { CodeEvidence, Evidence, RuleEvidence, Work } from "../evidence/evidence.ts";
import { survivorsOf } from "../evidence/list-evidence.ts";
import type { ListItem, Problem } from "../verdict.ts";
import { runProblems } from "./code-problems.ts";
import { isTestCode, testHomes } from "./places.ts";
import { quote } from "./run-failures.ts";
import { askToCatch } from "./survivors.ts";

const isDone = (rule: RuleEvidence, evidence: Evidence): boolean =>
  rule.kept === true &&
  rule !== contradicted(evidence) &&
  (evidence.step.kind === "open" || survivorsOf(rule, evidence.audit)?.length === 0);

/** The rule that passes its reference tests, and fails a generated check. */
const contradicted = ({ step, list, counterexample }: Evidence): RuleEvidence | undefined =>
  counterexample?.step === step ? list?.[(counterexample.ruleNumber ?? 0) - 1] : undefined;

export const hasUnmetRule = ({ list }: Evidence): boolean => list?.some(({ kept }) => kept === false) ?? false;

export function listItems(evidence: Evidence): ListItem[] | undefined {
  if (evidence.step.kind === "open") return undefined;
  return evidence.list?.map((rule) => ({
    rule: rule.text,
    done: isDone(rule, evidence),
    ahead: rule.kept === true && rule.bugs.length > 0 && survivorsOf(rule, evidence.audit)?.length === rule.bugs.length,
  }));
}

/** The number of the rule that they are working on. With a test failing, that is the one which the test is for. */
export function ruleAtHand(evidence: Evidence, failing: boolean): number | undefined {
  const { list = [], audit } = evidence;
  const share = (rule: RuleEvidence): number => 1 - (survivorsOf(rule, audit)?.length ?? 0) / (rule.bugs.length || 1);
  const unmet = failing
    ? list.filter((other) => other.kept === false && share(other) > 0).toSorted((a, b) => share(b) - share(a))
    : [];
  // Wrong code that they have gone past matters more than a gap in the tests of a rule that it keeps.
  const lastDone = list.findLastIndex((other) => isDone(other, evidence));
  const passedOver = list.find((other, index) => other.kept === false && index < lastDone);
  const first = list.find((other) => !isDone(other, evidence));
  const isTested = first?.kept === true && share(first) > 0;
  const rule = unmet[0] ?? contradicted(evidence) ?? (isTested ? passedOver : undefined) ?? first;
  return rule && list.indexOf(rule) + 1;
}

/** While a rule is unmet, our tests for this step are bound to object to their code. That is not yet news. */
export function withoutRulesAhead(work: Work, { types, signatures, runs }: CodeEvidence): CodeEvidence {
  const ofThisStep = (file: string): boolean =>
    file === work.step.spec || (isTestCode(work, file) && (growsSharedTests(work.step) || !file.endsWith(".spec.ts")));
  return {
    types: types === "gave-up" ? types : types.filter(({ copy, file }) => copy === "own" || !ofThisStep(file)),
    signatures,
    runs: runs.filter(({ copy, spec }) => copy === "own" || !ofThisStep(spec)),
  };
}

export const anotherExample = (homes: string): string =>
  `Your code passes your tests, but does not keep this rule in every case yet. Add a test with another example to ${homes}, and watch it fail. If none comes to mind, the hints end with ours.`;

export function nextTest(evidence: Evidence): Problem[] {
  const { step, audit, code, list = [] } = evidence;
  const rule = hasUnmetRule(evidence) ? list[(ruleAtHand(evidence, false) ?? 0) - 1] : undefined;
  if (!rule) return [];
  const survivors = survivorsOf(rule, audit) ?? [];
  const [missed] = survivors;
  const homes = testHomes(evidence, step);
  const faults = !code || code.types === "gave-up" ? [] : code.types;
  const [withheld] = rule.failure
    ? runProblems(evidence, { copy: "book", spec: step.spec, result: rule.failure }, faults)
    : [];
  // Catching some bug is a sign of a test for the rule, unless the tests of earlier rules could have done it.
  const begun =
    rule.bugs.length > 0 && (survivors.length === 0 || (rule === list[0] && survivors.length < rule.bugs.length));
  const advice =
    rule.kept && missed
      ? askToCatch(evidence, missed.variant)
      : begun
        ? anotherExample(homes)
        : `Write a test for it in ${homes}, and watch it fail.`;
  return [
    {
      kind: "test-failed",
      message: `Your tests pass. The next rule is:${quote(rule.text)}`,
      advice,
      ask: advice,
      again: !rule.kept && begun,
      file: /^chapters\/\S+/.exec(homes)?.[0],
      withheld,
    },
  ];
}
