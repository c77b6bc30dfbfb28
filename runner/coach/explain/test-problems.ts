// What is wrong with a spec that the learner wrote, from its audit.

import { after } from "../../book/chapter.ts";
import type { Expectation } from "../../engine/compile/outline.ts";
import { type Failure, isEmptySuite, passed, type SpecResult } from "../../engine/results.ts";
import { overlay, textOf } from "../../files/files.ts";
import type { Audit, Work } from "../evidence/evidence.ts";
import type { Problem } from "../verdict.ts";
import { knownCause } from "./mistakes.ts";
import { at, isTestCode, shown, type Where } from "./places.ts";
import { explainStop, explainSyntax, explainUnhandled, headline, isTimeout, quote } from "./run-failures.ts";
import { explainUnrunnable } from "./unrunnable.ts";
import { explainWrongImport, missingImport } from "./wrong-import.ts";
import { ownModulesAdvice, wrongTest } from "./wrong-test.ts";

/** The first three rows of the verdict table. */
export function testProblems(work: Work, audit: Audit): Problem[] {
  const { onReference, onBefore } = audit;
  const nothing = noTest(work, audit);
  if (nothing || !onReference) return nothing ? [nothing] : [];
  if (!passed(onReference)) return failures(work, audit, onReference);
  const brittle = audit.rewrites.flatMap(({ variant, result }) =>
    failures(work, audit, result, variant.says).slice(0, 1),
  );
  if (brittle.length > 0) return brittle;
  // With some bugs caught and some to go, it is a fair first test, of a rule that the earlier code happens to keep.
  const caught = audit.bugs.filter(({ result }) => !passed(result)).length;
  const underWay = caught > 0 && caught < audit.bugs.length;
  return onBefore && passed(onBefore) && !underWay ? [passesAlready(work, audit)] : [];
}

function noTest(work: Work, { step, outline, onReference, leftOut, ownNames }: Audit): Problem | undefined {
  const spec = shown(work, step.spec);
  const problem = (message: string, advice: string, line?: number): Problem => ({
    kind: "no-test",
    message,
    advice,
    ...at(work, { file: step.spec, line }),
  });
  if (!outline) return problem(`${spec} is missing.`, "Create it, and write the test that the lesson describes.");
  if (!onReference || !passed(onReference)) return undefined;

  const { tests, assertions } = onReference;
  const ran = tests.find(({ state }) => state === "pass");
  const skipped = tests.find(({ state }) => state === "skip");
  const [first] = tests;
  if (!first) return problem(`${spec} holds no test.`, 'Add one with `test("what it does", () => { … })`.');
  if (!ran && leftOut.length > 0) {
    return problem(
      `Your tests also run on our code, where our files stand in for yours. Every test in this spec needs something that only yours has, so none is left to check the lesson's rules. On our code:${quote(ownNames[0]?.message ?? "")}`,
      "Keep them if you like, and add a test that uses only the names and parameters that the lesson gives.",
      skipped?.line,
    );
  }
  if (!ran && skipped) {
    return problem(
      `The test "${skipped.name}" is skipped, so it checks nothing.`,
      "Remove the `.skip`, and let it run.",
      skipped.line,
    );
  }
  const home = [step.spec, ...step.testCode].find((path) => /\.todo\b/.test(textOf(work.files, path) ?? ""));
  if (!ran && home && home !== step.spec) {
    const line = textOf(work.files, home)
      ?.split("\n")
      .findIndex((text) => /\.todo\b/.test(text));
    const told = problem(
      `Your turn to write the test. "${first.name}" is still a todo.`,
      "Change `test.todo` to `test`, and give it a function.",
    );
    return { ...told, ...at(work, { file: home, line: (line ?? 0) + 1 }) };
  }
  if (!ran && !home) {
    return problem(
      `The test "${first.name}" has a name, and nothing to run.`,
      "Give `test` a function after the name: `() => { … }`.",
      first.line,
    );
  }
  if (!ran) {
    return problem(
      `Your turn to write the test. "${first.name}" is still a todo.`,
      step.testCode.some((path) => step.solution.has(path))
        ? "Replace the todo with what the lesson describes."
        : "Change `test.todo` to `test`. It needs a function that calls the code and says what you expect.",
      first.line,
    );
  }
  if (outline.checksOtherwise) return undefined;
  if (onlyChecks(outline.expectations, "unfinished")) {
    return problem(
      "This `expect(…)` has no matcher called on it, so it can never fail.",
      "Finish the sentence, as in `expect(actual).toBe(expected)`.",
      outline.expectations[0]?.line,
    );
  }
  if (assertions > 0) return undefined;
  return outline.expectations.length > 0
    ? problem(
        `The test "${ran.name}" finished without reaching any \`expect\`, so it asserts nothing.`,
        "An `expect` counts only if it runs before the test ends. Follow the test through by hand, to see why this one does not.",
        ran.line,
      )
    : problem(
        `The test "${ran.name}" is empty of assertions. It runs, but it asserts nothing, so it would pass whatever the code returned.`,
        "Call the code, then say what should be true with `expect(actual).toBe(expected)`.",
        ran.line,
      );
}

/** Why their spec fails on correct code: the reference, or the rewrite that `says` describes. */
function failures(work: Work, audit: Audit, result: SpecResult, says?: string): Problem[] {
  const { step } = audit;
  // Only their own files are theirs to look at: the code in this run was ours.
  const reference = after(work.chapter.steps, work.step.number);
  const where = ({ places }: Pick<Failure, "places">): Where =>
    at(work, places.find(({ file }) => isTestCode(work, file) || !reference.has(file)) ?? { file: step.spec });

  if (result.stop) {
    const told = explainStop(work, result.stop, step.spec);
    const code = says ? `correct code that ${says}` : "our own correct code";
    const message = `${told.message} It was running on ${code}, so look at the test, and at what it hands that code.`;
    return [{ ...told, message, ...at(work, { file: step.spec, line: result.stop.line }) }];
  }
  const failed = result.loadFailure ? [result.loadFailure] : result.failures;
  return [
    ...failed.map((failure): Problem => {
      const unrunnable = explainUnrunnable(work, step.spec, failure);
      if (unrunnable)
        return { kind: isEmptySuite(failure) ? "no-test" : "test-wrong", ...unrunnable, ...where(failure) };
      const missing = missingImport(failure);
      if (failure.name === "SyntaxError" && failure === result.loadFailure) {
        return explainSyntax(work, failure.places[0] ?? { file: step.spec }, failure.message);
      }
      if (missing && !says)
        return {
          kind: "syntax-error",
          ...explainWrongImport(missing, overlay(reference, work.files).keys()),
          ...where(failure),
        };
      if (failure === result.loadFailure && failure.name === "ReferenceError") {
        const message = `${shown(work, step.spec)} does not load:${quote(headline(failure))}`;
        return { kind: "syntax-error", message, advice: knownCause(failure) ?? "", ...where(failure) };
      }
      const { expected, received } = failure;
      return {
        kind: isTimeout(failure) ? "timeout" : "test-wrong",
        expected,
        received,
        ...where(failure),
        ...wrongTest(work, audit, failure, says),
      };
    }),
    ...result.unhandled.map((failure) => ({
      ...explainUnhandled(failure, says ? `correct code that ${says}` : "our correct code"),
      ...explainUnrunnable(work, step.spec, failure),
      ...where(failure),
    })),
  ];
}

function passesAlready(work: Work, audit: Audit): Problem {
  const bareThrow = /\.toThrow(Error)?\(\s*\)/.test(textOf(work.files, audit.step.spec) ?? "")
    ? "A bare `toThrow()` is satisfied by any error, even the one from calling something that is not there. Say which error you expect."
    : undefined;
  return {
    kind: "test-weak",
    ...at(work, { file: audit.step.spec, line: audit.onReference?.tests[0]?.line }),
    message:
      "Your tests already pass on our code as it was before this step, so they say nothing about the new behaviour.",
    advice:
      ownModulesAdvice(work, audit) ??
      bareThrow ??
      "Add a test that only the new behaviour can satisfy, and watch it fail first.",
    ...hollowTest(work, audit),
  };
}

/** The truer explanation for a spec that never looks at what the code does. */
export function hollowTest(
  work: Work,
  { step, outline }: Audit,
): (Where & Pick<Problem, "message" | "advice">) | undefined {
  if (!outline || outline.checksOtherwise) return undefined;
  const expectations = outline.expectations.filter(({ checks }) => checks !== "unfinished");
  const where = at(work, { file: step.spec, line: expectations[0]?.line });
  if (onlyChecks(expectations, "constant")) {
    return {
      ...where,
      message:
        "Your test compares one fixed value with another, so it passes whatever the code does. It can never fail.",
      advice: "Inside `expect(…)`, put something that the code returned, changed or passed on.",
    };
  }
  if (
    !onlyChecks(
      expectations.filter(({ checks }) => checks !== "constant"),
      "existence",
    )
  )
    return undefined;
  return {
    ...where,
    message:
      "Your test only checks that something exists. It would pass on a version that did the wrong thing, or nothing.",
    advice: "Call it, and check what it returns or changes.",
  };
}

function onlyChecks(expectations: readonly Expectation[], what: Expectation["checks"]): boolean {
  return expectations.length > 0 && expectations.every(({ checks }) => checks === what);
}
