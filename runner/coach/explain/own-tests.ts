// Where the tests are wholly the learner's: whether they have written one yet, and what they have listed to do.
import { isEmpty, passed } from "../../engine/results.ts";
import { isSpec, textOf } from "../../files/files.ts";
import type { Evidence, SpecRun, Work } from "../evidence/evidence.ts";
import type { Problem } from "../verdict.ts";
import { at, shown } from "./places.ts";

export const ownRuns = ({ code }: Evidence): SpecRun[] =>
  code?.runs.filter(({ copy }) => copy === "own").toSorted((a, b) => (a.spec < b.spec ? -1 : 1)) ?? [];

export const todosOf = (evidence: Evidence): string[] =>
  ownRuns(evidence).flatMap(({ result }) =>
    result.tests.filter(({ state }) => state === "todo").map(({ name }) => name),
  );

const CHECKS_OTHERWISE = /\b(assert|expectTypeOf|assertType|throw)\b/;

export const assertsSomething = ({ files }: Work, { spec, result }: SpecRun): boolean =>
  result.assertions > 0 || CHECKS_OTHERWISE.test(textOf(files, spec) ?? "");

export function noOwnTest(evidence: Evidence): Problem[] {
  const runs = ownRuns(evidence);
  if (!evidence.code || runs.some(({ result }) => !passed(result) && !isEmpty(result))) return [];
  const tests = runs.flatMap(({ spec, result }) => result.tests.map((test) => ({ ...test, file: spec })));
  const problem = (message: string, advice: string, place?: { file: string; line?: number }): Problem[] => [
    { kind: "no-test", message, advice, ...at(evidence, place) },
  ];
  const [ran, skipped, todo] = ["pass", "skip", "todo"].map((wanted) => tests.find(({ state }) => state === wanted));
  if (ran) {
    return runs.some((one) => assertsSomething(evidence, one))
      ? []
      : problem(
          `The test "${ran.name}" runs, but it asserts nothing, so it would pass whatever the code returned.`,
          "Call the code, then say what should be true with `expect(actual).toBe(expected)`.",
          ran,
        );
  }
  if (skipped) return problem(`The test "${skipped.name}" is skipped, so it checks nothing.`, "Let it run.", skipped);
  if (todo)
    return problem(
      `Your turn to write a test. "${todo.name}" is still a todo.`,
      "Take the simplest case on your list. Change `test.todo` to `test`, and give it a function that calls code which you wish existed.",
      todo,
    );
  const spec = [...evidence.files.keys()].find(isSpec);
  return problem(
    "There is no test yet.",
    `Write the simplest one that you can think of, in ${spec ? shown(evidence, spec) : "a file whose name ends in .spec.ts"}, and watch it fail.`,
    spec ? { file: spec } : undefined,
  );
}
