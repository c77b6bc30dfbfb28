// The fourth row of the verdict table: what is wrong with the learner's code, most useful first.

import { growsSharedTests } from "../../book/chapter.ts";
import { type Failure, isEmpty } from "../../engine/results.ts";
import type { CodeEvidence, Copy, Fault, SpecRun, Work } from "../evidence/evidence.ts";
import { UNKNOWN_NAME } from "../evidence/own-names.ts";
import type { Problem } from "../verdict.ts";
import { knownCause } from "./mistakes.ts";
import { explainMissing, firstRed } from "./not-written-yet.ts";
import { isTestCode, locate, shown } from "./places.ts";
import {
  explainStop,
  explainSyntax,
  explainUnhandled,
  isTimeout,
  quote,
  quotedError,
  whoFailed,
} from "./run-failures.ts";
import { isBadExport, MISMATCH, typeAdvice, typeComplaint } from "./type-errors.ts";
import { explainUnrunnable } from "./unrunnable.ts";
import { missingImport } from "./wrong-import.ts";

const NO_SUCH_NAME = 2304;
const NO_SUCH_MODULE = new Set([2307, 2882]);
/** A signature with no body compiles to nothing at all. */
const NO_BODY = 2391;
const UNUSED_EXPECT_ERROR = 2578;

export function codeProblems(work: Work, { types, runs }: CodeEvidence): Problem[] {
  const faults = types === "gave-up" ? [] : types;
  const syntax = faults.filter((fault) => fault.syntax && fault.copy === "own");
  // One slip sets off a cascade, and everything else that fails is its echo.
  if (syntax.length > 0) {
    const firsts = syntax.filter((fault, index) => syntax.findIndex(({ file }) => file === fault.file) === index);
    return firsts.map((fault) => explainSyntax(work, fault, fault.message));
  }
  // The JavaScript engine gives no place for a syntax error that only it sees, and the type checker does.
  const placeless = ({ result: { loadFailure } }: SpecRun): boolean =>
    loadFailure?.name === "SyntaxError" && loadFailure.places.length === 0;
  const failed = runs
    .filter((run) => !isEmpty(run.result) && (!placeless(run) || faults.length === 0))
    .flatMap((run) => runProblems(work, run, faults));
  const crashes = runs.flatMap(({ copy, spec, result }) =>
    [result.loadFailure ?? [], result.failures]
      .flat()
      .filter(
        (failure) =>
          /^(TypeError|RangeError)$/.test(failure.name) &&
          !knownCause(failure) &&
          !firstRed(work, copy, spec, failure, faults),
      )
      .map((failure) => ({ copy, failure })),
  );
  // A crash may be deep in code that is right. A type error on the way there is nearer the cause.
  const leadsToCrash = (fault: Fault): boolean =>
    crashes.some(({ copy, failure }) =>
      isTestCode(work, fault.file)
        ? copy === fault.copy && failure.places.some(({ file, line }) => file === fault.file && line === fault.line)
        : failure.places.some(({ file }) => file === fault.file),
    );
  const isCause = (fault: Fault): boolean =>
    isBadExport(fault) ||
    fault.code === NO_BODY ||
    leadsToCrash(fault) ||
    (!isTestCode(work, fault.file) && isSlip(fault));
  const mistyped = (wanted: (fault: Fault) => boolean): Problem[] =>
    faults
      .filter(wanted)
      .toSorted((a, b) => Number(a.code === UNUSED_EXPECT_ERROR) - Number(b.code === UNUSED_EXPECT_ERROR))
      .map((fault) => typeProblem(work, fault));
  const problems = [
    ...mistyped(isCause),
    ...failed.toSorted((a, b) => Number(!a.earlierStep) - Number(!b.earlierStep)),
    ...mistyped((fault) => !isCause(fault) && (!NO_SUCH_MODULE.has(fault.code) || failed.length === 0)),
    ...runs.filter(({ result }) => isEmpty(result)).flatMap((run) => runProblems(work, run, faults)),
  ];
  if (types === "gave-up") {
    problems.push({
      kind: "timeout",
      message: "The type checker could not finish with this code.",
      advice: "Look for a type that refers to itself without end, then save again.",
    });
  }
  const seen = new Set<string>();
  return problems.filter(({ message, file, line }) => seen.size < seen.add(`${message}${file}${line}`).size);
}

export function runProblems(work: Work, { copy, spec, result }: SpecRun, faults: readonly Fault[]): Problem[] {
  const { stop, loadFailure } = result;
  if (stop) {
    const places = stop.line ? [{ file: spec, line: stop.line }] : [];
    return [blame(work, spec, { ...explainStop(work, stop, spec), ...locate(work, copy, places, spec) })];
  }
  const problems = (loadFailure ? [loadFailure] : result.failures).map((failure): Problem => {
    const where = locate(work, copy, failure.places, spec);
    const unrunnable = explainUnrunnable(work, spec, failure);
    if (unrunnable) return { kind: "test-failed", ...where, ...unrunnable };
    const missing = missingImport(failure);
    if (missing) return { kind: "test-failed", ...where, ...explainMissing(work, missing) };
    if (failure === loadFailure && failure.name === "SyntaxError" && failure.places[0]) {
      return explainSyntax(work, failure.places[0], failure.message);
    }
    const { expected, received } = failure;
    const kind = isTimeout(failure) ? "timeout" : "test-failed";
    return (copy === "own" && work.step.kind === "open" ? asItIs : blame)(work, spec, {
      kind,
      ...where,
      ...(firstRed(work, copy, spec, failure, faults) ?? {
        expected,
        received,
        ...explainFailure(work, copy, spec, failure),
      }),
    });
  });
  const unhandled = result.unhandled.map((failure) => ({
    ...explainUnhandled(failure),
    ...explainUnrunnable(work, spec, failure),
    ...locate(work, copy, failure.places, spec),
  }));
  return [...problems, ...unhandled];
}

/** Where the specs are the learner's own, the name of one says nothing of what is in it. */
const asItIs = (_work: Work, _spec: string, problem: Problem): Problem => problem;

/** A step that grows shared test code is meant to turn earlier specs red, and nobody has broken anything. */
function blame(work: Work, spec: string, problem: Problem): Problem {
  const { step } = work;
  const earlier = work.chapter.steps.find((other) => other.spec === spec && other.number < step.number);
  if (!earlier || growsSharedTests(step)) return problem;
  return {
    ...problem,
    earlierStep: earlier.number,
    message: `This breaks an earlier step: step ${earlier.number} (${earlier.id}) no longer holds.\n\n${problem.message}`,
  };
}

function explainFailure(work: Work, copy: Copy, spec: string, failure: Failure): Pick<Problem, "message" | "advice"> {
  const who = whoFailed(failure, copy === "book" ? "The book's own" : "The");
  const subject = who ? `${who} fails` : `${shown(work, spec)} fails outside any test`;
  const error = quotedError(failure);
  const given = work.chapter.steps.some((step) => step.spec === spec && step.kind === "given");
  const isTheirs = copy === "own" && !work.chapter.steps.some((step) => step.spec === spec && step.kind !== "open");
  const advice =
    copy === "own"
      ? isTheirs
        ? work.step.kind === "open"
          ? "If the test says what you mean, change the code until it passes. The simplest thing that works is enough."
          : "This spec is your own, so the fault may be in the test or in the code."
        : `Change ${spec === work.step.spec || growsSharedTests(work.step) ? "the code" : "the code, or take back your last change,"} until it passes. The simplest thing that works is enough.`
      : given
        ? "A given test always runs as it was handed out, whatever happens to your copy. Change the code until it passes."
        : "If your own tests pass, they miss this case. Add a test for it, watch it fail, then change the code.";
  const cause = knownCause(failure, copy === "own" ? work.files : undefined);
  // The advice about matchers is for tests that the learner wrote, and those have been audited already.
  return {
    message: error ? `${subject}:${error}` : `${subject}.`,
    advice:
      cause && (isTheirs || (failure.name !== "AssertionError" && !failure.message.startsWith("Snapshot")))
        ? cause
        : advice,
  };
}

/** In their code, as against a use of something that is still to be written, or a name that the failure explains. */
const isSlip = ({ code }: Fault): boolean =>
  !UNKNOWN_NAME.has(code) && !NO_SUCH_MODULE.has(code) && code !== NO_SUCH_NAME;

function typeProblem(work: Work, fault: Fault): Problem {
  const where = locate(work, fault.copy, [fault], fault.file);
  const line =
    (where.bookTest ?? where.excerpt)?.lines
      .slice(-3)
      .map(({ text }) => text)
      .join("\n") ?? "";
  const isGiven = work.chapter.steps.some(({ spec, kind }) => spec === fault.file && kind === "given");
  const whose = fault.copy === "book" ? " in the book's own test" : "";
  const told =
    fault.code === UNUSED_EXPECT_ERROR
      ? {
          message: `The compiler accepts a line${whose} that it should reject.`,
          advice:
            "`@ts-expect-error` is a test of the types: it fails until the line below it is a type error. Tighten your types.",
        }
      : /expectTypeOf|to(Equal|Match)TypeOf|toExtend/.test(line) && !UNKNOWN_NAME.has(fault.code)
        ? {
            message: `A type is not what \`expectTypeOf\` asks for${whose}:${quote(fault.message)}`,
            advice: "Compare the types in your code with the ones in the lesson. `any` never passes for another type.",
          }
        : {
            message: `There is a type error${whose}:${quote(typeComplaint(fault))}`,
            // Cures that change the test are no use where the test is ours.
            advice:
              (fault.copy === "book" && !UNKNOWN_NAME.has(fault.code)) || (isGiven && MISMATCH.includes(fault.code))
                ? "That test is ours, and follows the lesson, so the change belongs in your code. Compare your types with the lesson's."
                : (typeAdvice(fault) ??
                  "Vitest alone ignores types, but your editor and your team would not. Make them agree."),
          };
  return blame(work, fault.file, { kind: "type-error", ...where, ...told });
}
