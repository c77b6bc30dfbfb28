// The fourth row of the verdict table: what is wrong with the learner's code, most useful first.

import { after, before, growsSharedTests } from "../../book/chapter.ts";
import { type Failure, isEmpty, type TypeFault } from "../../engine/results.ts";
import { textOf } from "../../files/files.ts";
import type { CodeEvidence, Copy, SpecRun, Work } from "../evidence/evidence.ts";
import { nameIn } from "../evidence/own-names.ts";
import type { Problem } from "../verdict.ts";
import { codeFile, isTestCode, locate, shown } from "./places.ts";
import {
  explainStop,
  explainSyntax,
  explainUnhandled,
  explainWrongImport,
  headline,
  isTimeout,
  knownCause,
  type MissingImport,
  missingImport,
  quote,
  quotedError,
} from "./run-failures.ts";
import { explainUnrunnable } from "./unrunnable.ts";

type Fault = TypeFault & { copy: Copy };

/** TypeScript's numbers for "no such property" and "no such export". */
export const UNKNOWN_NAME = new Set([2305, 2339, 2459, 2551, 2614, 2724]);
const NO_SUCH_MODULE = 2307;
const NOT_EXPORTED = 2459;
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
  const mistyped = (wanted: (code: number) => boolean): Problem[] =>
    faults.filter(({ code }) => wanted(code)).map((fault) => typeProblem(work, fault));
  const problems = [
    // A forgotten `export` makes tests fail in ways that never mention it.
    ...mistyped((code) => code === NOT_EXPORTED),
    ...failed.toSorted((a, b) => Number(!a.earlierStep) - Number(!b.earlierStep)),
    ...mistyped((code) => code !== NOT_EXPORTED && (code !== NO_SUCH_MODULE || failed.length === 0)),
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
    const place = stop.line ? { file: spec, line: stop.line } : undefined;
    return [blame(work, spec, { ...explainStop(work, stop, spec), ...locate(work, copy, place, spec) })];
  }
  const problems = (loadFailure ? [loadFailure] : result.failures).map((failure): Problem => {
    const where = locate(work, copy, failure.places[0], spec);
    const unrunnable = explainUnrunnable(work, spec, failure);
    if (unrunnable) return { kind: "test-failed", ...where, ...unrunnable };
    const missing = missingImport(failure);
    if (missing) return { kind: "test-failed", ...where, ...explainMissing(work, missing) };
    if (failure === loadFailure && failure.name === "SyntaxError" && failure.places[0]) {
      return explainSyntax(work, failure.places[0], failure.message);
    }
    const { expected, received } = failure;
    const kind = isTimeout(failure) ? "timeout" : "test-failed";
    return blame(work, spec, {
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
    ...locate(work, copy, failure.places[0], spec),
  }));
  return [...problems, ...unhandled];
}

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
  const test = failure.test === undefined ? undefined : `"${failure.test}"`;
  const subject = test
    ? `${copy === "book" ? "The book's own test" : "The test"} ${test} fails`
    : `${shown(work, spec)} fails outside any test`;
  const error = quotedError(failure);
  const given = work.chapter.steps.some((step) => step.spec === spec && step.kind === "given");
  const file = codeFile(work, spec);
  const advice =
    copy === "own"
      ? `Change ${file && spec === work.step.spec ? "the code" : "the code, or take back your last change,"} until it passes. The simplest thing that works is enough.`
      : given
        ? "A given test always runs as it was handed out, whatever happens to your copy. Change the code until it passes."
        : "If your own tests pass, they miss this case. Add a test for it, watch it fail, then change the code.";
  const cause = knownCause(failure);
  // The advice about matchers is for tests that the learner wrote, and those have been audited already.
  return {
    message: error ? `${subject}:${error}` : `${subject}.`,
    advice: cause && failure.name !== "AssertionError" && !failure.message.startsWith("Snapshot") ? cause : advice,
  };
}

/** The current step's test calls something that the learner has yet to write. */
function firstRed(
  work: Work,
  copy: Copy,
  spec: string,
  failure: Failure,
  faults: readonly Fault[],
): Pick<Problem, "message" | "advice"> | undefined {
  if (spec !== work.step.spec) return undefined;
  const [place] = failure.places;
  const called =
    failure.name === "TypeError" ? /([\w$]+) is not a (function|constructor)$/.exec(headline(failure))?.[1] : undefined;
  const unknown = faults.filter(({ file, code }) => isTestCode(work, file) && UNKNOWN_NAME.has(code)).map(nameIn);
  const name = unknown.includes(called) ? called : undefined;
  const hidden =
    failure.name === "AssertionError" &&
    /is not a (function|constructor)|needs a constructor/.test(`${failure.message}${failure.received}`);
  const onFailingLine = faults.find(
    (fault) =>
      fault.copy === copy && fault.file === place?.file && fault.line === place.line && UNKNOWN_NAME.has(fault.code),
  );
  const onlyCandidate = unknown.length === 1 ? unknown[0] : undefined;
  const likeliest = onFailingLine ? nameIn(onFailingLine) : onlyCandidate;
  const missing = name ?? (hidden ? likeliest : undefined);
  if (!missing) return undefined;
  const { steps } = work.chapter;
  const defines = new RegExp(`\\b${missing.replaceAll("$", "\\$")}\\b`);
  const reference = after(steps, work.step.number);
  const home = [...work.step.solution.keys()].filter(
    (path) => !isTestCode(work, path) && defines.test(textOf(reference, path) ?? ""),
  );
  if (home.length === 0) return undefined;
  return {
    message:
      copy === "book"
        ? `The book's own tests need \`${missing}\`, which does not exist yet.`
        : `${failure.test ? `The test "${failure.test}"` : "The spec"} fails because \`${missing}\` does not exist yet. That is a proper first red.`,
    advice: `${copy === "book" ? "Write a test of your own for it, and then" : "Now"} add \`${missing}\`${home.length === 1 ? ` to ${shown(work, home[0] ?? "")}` : ""} as the lesson describes it, with just enough code to pass. If it is there already, check its spelling.`,
  };
}

function explainMissing(work: Work, missing: MissingImport): Partial<Problem> & Pick<Problem, "message" | "advice"> {
  const { path } = missing;
  const { steps } = work.chapter;
  const miscased = [...work.files.keys()].find((file) => file.toLowerCase() === path?.toLowerCase());
  if (path && miscased && after(steps, work.step.number).has(path)) {
    return {
      message: `${shown(work, miscased)} must be called ${path}. Some disks ignore capitals and others do not, so here they must match.`,
      advice: "Rename it, and mend any import that has the old name.",
    };
  }
  if (path && before(steps, work.step.number).has(path)) {
    return {
      message: `${shown(work, path)} is missing. Was it deleted or renamed?`,
      advice: `The specs import it by that name, so put it back. \`npm run kata solution ${work.chapter.name}\` shows ours, and a restart of the step brings a fresh one.`,
      file: shown(work, path),
      line: undefined,
      excerpt: undefined,
    };
  }
  if (path && work.step.solution.has(path)) {
    return {
      message: `The spec fails because ${shown(work, path)} does not exist yet. That is a proper first red.`,
      advice: "Now create that file, and export what the lesson describes.",
    };
  }
  return explainWrongImport(missing, work.files.keys());
}

function typeProblem(work: Work, fault: Fault): Problem {
  const where = locate(work, fault.copy, fault, fault.file);
  const line = where.excerpt?.lines.map(({ text }) => text).join("\n") ?? "";
  const whose = fault.copy === "book" ? " in the book's own test" : "";
  const told =
    fault.code === UNUSED_EXPECT_ERROR
      ? {
          message: `The compiler accepts a line${whose} that it should reject.`,
          advice:
            "`@ts-expect-error` is a test of the types: it fails until the line below it is a type error. Tighten your types.",
        }
      : /expectTypeOf|to(Equal|Match)TypeOf|toExtend/.test(line)
        ? {
            message: `A type is not what \`expectTypeOf\` asks for${whose}:${quote(fault.message)}`,
            advice: "Compare the types in your code with the ones in the lesson. `any` never passes for another type.",
          }
        : {
            message: `There is a type error${whose}:${quote(fault.message)}`,
            advice:
              fault.code === NOT_EXPORTED
                ? "Put `export` in front of it, or import it from the file that the lesson names."
                : isTestCode(work, fault.file)
                  ? "The mistake may be in the test or in the code. Compare the names and types in both with the ones in the lesson."
                  : "Vitest alone ignores types, but your editor and your team would not. Make the types agree.",
          };
  return blame(work, fault.file, { kind: "type-error", ...where, ...told });
}
