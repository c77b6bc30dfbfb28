// Why a learner's test fails on correct code, as exactly as the evidence can say.
import type { Failure } from "../../engine/results.ts";
import { textOf } from "../../files/files.ts";
import type { Audit, Work } from "../evidence/evidence.ts";
import type { Problem } from "../verdict.ts";
import { shown } from "./places.ts";
import { knownCause, quote, quotedError } from "./run-failures.ts";

/** `says` describes the rewrite that it failed on. Without it, the test failed on the reference. */
export function wrongTest(
  work: Work,
  audit: Audit,
  failure: Failure,
  says?: string,
): Pick<Problem, "message" | "advice"> {
  const who = failure.test === undefined ? "Your spec" : `Your test "${failure.test}"`;
  const error = quotedError(failure);
  if (says) {
    return {
      message: `${who} passes on our solution, but relies on something that the lesson does not promise. It fails on equally correct code that${quote(says)}${error}`,
      advice: "Check only what the lesson promises, so that the test survives a refactoring like this one.",
    };
  }
  const onLine = (line: number): boolean =>
    failure.places.some((place) => place.file === audit.step.spec && place.line === line);
  if (audit.outline?.expectations.some(({ checks, line }) => checks === "constant" && onLine(line))) {
    return {
      message: `${who} fails, but it compares one fixed value with another. No change to the code could ever make it pass.`,
      advice: "A useful red comes from the code. Call it, and put what it returns inside `expect(…)`.",
    };
  }
  const unknown =
    audit.unknownNames.find(({ file, line }) =>
      failure.places.some((place) => place.file === file && place.line === line),
    ) ?? audit.unknownNames[0];
  if (unknown) {
    return {
      message: `${who} uses a name that the lesson does not promise, so it fails on our correct code:${quote(unknown.message)}`,
      advice: "Use only the names that the lesson gives, spelled as it spells them.",
    };
  }
  const cause = knownCause(failure) ?? ownModulesAdvice(work, audit) ?? thrownAdvice(failure);
  if (cause)
    return {
      message: `${who} fails even on our correct code, so the test itself needs mending.${error}`,
      advice: cause,
    };

  const rewrite = audit.rewrites.find(({ result }) => {
    const there = result.failures.find(({ test }) => test === failure.test);
    return (
      !result.stop &&
      !result.loadFailure &&
      (there?.received ?? there?.message) !== (failure.received ?? failure.message)
    );
  });
  if (rewrite) {
    return {
      message: `${who} relies on something that the lesson does not promise. Correct solutions differ here: it fails on ours, and there is another that${quote(rewrite.variant.says)}${error}`,
      advice: "Check only what the lesson promises, so that the test passes on any of them.",
    };
  }
  const isAsync = [...audit.step.solution.keys()].some((path) =>
    /\b(async|Promise)\b/.test(textOf(audit.step.solution, path) ?? ""),
  );
  return {
    message: `${who} fails even on our correct code. Either the test has a mistake in it, or it expects something that the lesson does not promise.${error}`,
    advice: `Check its set-up${isAsync ? " and look for a missing `await`" : ""}, then check what it expects against the lesson.`,
  };
}

function thrownAdvice({ name, places }: Failure): string | undefined {
  const fromCode = name !== "AssertionError" && places[0] && !places[0].file.endsWith(".spec.ts");
  return fromCode
    ? "The code threw, and the test did not catch it. If that is what you meant to check, hand `expect` a function, as in `expect(() => risky()).toThrow(…)`, or use `rejects` for a promise."
    : undefined;
}

export function ownModulesAdvice(work: Work, { ownModules: [own] }: Audit): string | undefined {
  if (!own) return undefined;
  return `Your spec imports ${shown(work, own)}, which is part of your solution and not of ours. Import from the files that the lesson names, and it will work on both.`;
}
