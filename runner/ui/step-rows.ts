// What stands under a step in Vitest UI: the learner's own tests, what the runner objects to, and the rules to come.
import type { Step } from "../book/chapter.ts";
import { headline } from "../coach/explain/run-failures.ts";
import { type Problem, placeText, problemText, testsPass, type Verdict } from "../coach/verdict.ts";
import type { Fault, Row } from "../engine/dashboard.ts";
import type { Failure } from "../engine/results.ts";

const OBJECTIONS: Partial<Record<Problem["kind"], string>> = {
  "bug-survived": "A bug gets past these tests",
  "test-wrong": "A test fails on our correct code",
  "test-weak": "These tests pass without the new behaviour",
  "no-test": "The spec needs a test that can fail",
  "type-error": "The types do not check",
  "syntax-error": "A file cannot be read",
  "test-failed": "The book's own test fails",
};

const titleOf = ({ kind, counterexample }: Problem): string =>
  counterexample === undefined ? (OBJECTIONS[kind] ?? "A run was stopped") : "A case that no test tries yet fails";

/** `offset` is how many lines stand before the spec in the code view. */
export function testRows(verdict: Verdict, spec: string, offset: number): Row[] {
  const result = verdict.specs?.get(spec);
  if (!result) return [{ title: "Not run", state: "skip" }];
  const faultOf = (failure: Failure): Fault => {
    const [place] = failure.places.map(({ file, line }) => ({ file: `chapters/${verdict.chapter}/${file}`, line }));
    const explained = verdict.problems.find(
      ({ file, line, message }) => file === place?.file && line === place?.line && message.includes(failure.test ?? ""),
    );
    if (explained) return faultFor(explained, verdict);
    const { expected, received } = failure;
    return {
      name: "fails",
      message: [headline(failure), ...(place ? [placeText(place.file, place.line)] : [])].join("\n\n"),
      expected,
      received,
    };
  };
  const tests = result.tests.map(({ name: title, state, line }): Row => {
    const failure = result.failures.find(({ test }) => test === title);
    const placed = { title, line: line && line + offset };
    return failure
      ? { ...placed, state: "fail", fault: faultOf(failure) }
      : { ...placed, state: state === "fail" ? "skip" : state };
  });
  const outside = [
    result.loadFailure ?? [],
    result.failures.filter(({ test, suite }) => suite || test === undefined),
    result.unhandled,
  ].flat();
  const stopped = verdict.problems.find(({ kind }) => kind === "timeout" || kind === "crash");
  const fault =
    result.stop && (stopped ? faultFor(stopped, verdict) : { name: "stopped", message: "It hung, or crashed." });
  return [
    ...tests,
    ...outside.map(
      (failure): Row => ({
        title: failure === result.loadFailure ? "The spec does not load" : "An error outside the tests",
        state: "fail",
        fault: faultOf(failure),
      }),
    ),
    ...(fault ? [{ title: result.stop?.test ?? "The spec does not load", state: "fail" as const, fault }] : []),
  ];
}

export function stepRows(verdict: Verdict, step: Step, offset: number): Row[] {
  const isRenamed = step.kind === "open" && !verdict.specs?.has(step.spec);
  const tests: Row[] = isRenamed
    ? [{ title: "Its tests are in the specs below", state: "skip" }]
    : testRows(verdict, step.spec, offset);
  const isCurrent = step === verdict.step;
  const [problem] = verdict.problems.filter(({ earlierStep = verdict.step.number }) => earlierStep === step.number);
  const ruleIsNext =
    isCurrent &&
    verdict.list !== undefined &&
    testsPass(verdict.phase) &&
    !problem?.earlierStep &&
    problem?.counterexample === undefined;
  const onlyTodos = tests.every((row) => "state" in row && row.state === "todo");
  // A rule to come, or a todo to fill in, is work ahead and no failure.
  const ticketGoesOn =
    isCurrent && step.kind === "open" && verdict.phase === "next-test" && problem?.counterexample === undefined;
  const isAhead = ruleIsNext || ticketGoesOn || (problem?.kind === "no-test" && onlyTodos);
  const shownTests =
    step.kind === "open" ? [...(verdict.specs?.keys() ?? [])].flatMap((spec) => testRows(verdict, spec, 0)) : tests;
  const isShown = verdict.phase !== "write-test" && shownTests.some((row) => "state" in row && row.state === "fail");
  const objection: Row[] =
    problem && !isAhead && !isShown
      ? [{ title: titleOf(problem), state: "fail", fault: faultFor(problem, verdict) }]
      : [];
  const rules = isCurrent ? (verdict.list ?? []).filter(({ done, wasDone }) => !done && !wasDone) : [];
  return [
    ...tests,
    ...objection,
    ...(ticketGoesOn
      ? [{ title: `To do: ${problem?.message.split("\n\n")[1]?.trim().replaceAll("`", "")}`, state: "todo" as const }]
      : []),
    ...rules.map(({ rule }): Row => ({ title: `To do: ${rule.replaceAll("`", "")}`, state: "todo" })),
  ];
}

/** A dojo's survivors are things to look at, and no failures. */
export function mutantRows({ dojo, mutants }: Verdict): Row[] {
  if (!dojo || !mutants?.of) return [];
  const survivors = mutants.survivors.map(
    ({ file, line, before, after }): Row => ({
      title: `${placeText(file.split("/").slice(2).join("/"), line)}: ${before} → ${after}`,
      state: "todo",
    }),
  );
  return [
    { title: "Mutants", rows: [{ title: `${mutants.caught} of ${mutants.of} caught`, state: "pass" }, ...survivors] },
  ];
}

function faultFor(problem: Problem, { task, remarks }: Verdict): Fault {
  const { message, expected, received, file, line } = problem;
  const placed = file ? `${message}\n\n${placeText(file, line)}` : message;
  return {
    name: task,
    message: [problemText({ ...problem, message: placed, expected: undefined }), ...remarks].join("\n\n"),
    expected,
    received,
  };
}
