// Why a learner's test fails on correct code, as exactly as the evidence can say.
import { after } from "../../book/chapter.ts";
import type { Failure, Place, TypeFault } from "../../engine/results.ts";
import { type Files, textOf } from "../../files/files.ts";
import type { Audit, Work } from "../evidence/evidence.ts";
import { nameIn, UNKNOWN_NAME } from "../evidence/own-names.ts";
import type { Problem } from "../verdict.ts";
import { knownCause } from "./mistakes.ts";
import { isTestCode, shown } from "./places.ts";
import { quote, quotedError, whoFailed } from "./run-failures.ts";
import { typeAdvice, typeComplaint } from "./type-errors.ts";

/** `says` describes the rewrite that it failed on. Without it, the test failed on the reference. */
export function wrongTest(
  work: Work,
  audit: Audit,
  failure: Failure,
  says?: string,
): Pick<Problem, "message" | "advice"> {
  const who = whoFailed(failure, "Your") ?? "Your spec";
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
      advice: "A useful red comes from the code. Call it, and check something that it returns, changes or passes on.",
    };
  }
  const isOnPath = ({ file, line }: Place): boolean =>
    failure.places.some((place) => place.file === file && place.line === line);
  const mentioned = (fault: TypeFault): boolean => {
    const lines = failure.places.map(({ file, line }) => textOf(work.files, file)?.split("\n")[line - 1]);
    return `${failure.message} ${lines.join(" ")}`.split(/[^\w$]+/).includes(nameIn(fault) ?? "");
  };
  const culprit = (faults: readonly TypeFault[]): TypeFault | undefined =>
    faults.find((fault) => isOnPath(fault) || mentioned(fault)) ??
    (failure.name === "TypeError" ? faults[0] : undefined);
  const known = knownCause(failure, work.files);
  const own = culprit(audit.ownNames);
  if (own && !known) {
    return {
      message: `${who} needs something that only your code has. Your tests also run on our code, where our files stand in for yours, and there:${quote(own.message)}`,
      advice:
        audit.step.ownNames === "refused"
          ? "This step is about testing through the public names alone. Use only those that the lesson gives."
          : "Move that inside a test of its own, which will then run on your code only. Everywhere else, use what the lesson gives.",
    };
  }
  const unknown = culprit(
    audit.typeFaults.filter(({ code, message }) => UNKNOWN_NAME.has(code) && !/Assertion|vitest/.test(message)),
  );
  if (unknown && !known) {
    return {
      message: `${who} uses a name that the lesson does not promise, so it fails on our correct code:${quote(typeComplaint(unknown))}`,
      advice:
        "Check its spelling against the lesson. If it is an idea of your own, add it to your code, and this test will run on yours alone.",
    };
  }
  const mistyped = known ? undefined : culprit(audit.typeFaults);
  if (mistyped && failure.name === "TypeError") {
    return {
      message: `${who} crashes even on our correct code, and there is a type error in the spec, on line ${mistyped.line}:${quote(typeComplaint(mistyped))}`,
      advice: typeAdvice(mistyped) ?? "Compare what the test hands over with the lesson's signature.",
    };
  }
  const cause =
    known ?? ownModulesAdvice(work, audit) ?? asyncAdvice(work, audit, failure) ?? thrownAdvice(work, failure);
  if (cause)
    return {
      message: `${who} fails even on our correct code, so the test itself needs mending.${error}`,
      advice: cause,
    };

  // Failing in another way on a rewrite proves nothing, except of a test that asks for an error's very words.
  const isAboutWording = /to throw error (including|matching)/.test(failure.message);
  const rewrite = audit.rewrites.find(({ result }) => {
    const there = result.failures.find(({ test }) => test === failure.test);
    return !result.stop && !result.loadFailure && (!there || (isAboutWording && there.message !== failure.message));
  });
  if (rewrite) {
    return {
      message: `${who} relies on something that the lesson does not promise. Correct solutions differ here: it fails on ours, and there is another that${quote(rewrite.variant.says)}${error}`,
      advice: "Check only what the lesson promises, so that the test passes on any of them.",
    };
  }
  return {
    message: `${who} fails even on our correct code. Either the test has a mistake in it, or it expects something that the lesson does not promise.${error}`,
    advice: "Check its set-up, then check what it expects against the lesson.",
  };
}

function asyncAdvice(work: Work, { step, onReference }: Audit, { message, test }: Failure): string | undefined {
  if (
    /to throw an error/.test(message) &&
    onReference?.unhandled.some((other) => other.test === test || onReference.failures.length === 1)
  )
    return "The call did not throw: it gave a promise, which rejected. Write `await expect(risky()).rejects.toThrow(…)`.";
  const waits = (files: Files): boolean => /\bawait\b|\.then\(/.test(textOf(files, step.spec) ?? "");
  return waits(step.solution) && !waits(work.files)
    ? "This step's code is asynchronous, and the spec awaits nothing. Make the test `async`, and `await` the call."
    : undefined;
}

/** Only for an error that our code threw on purpose, and not for a crash in it or in a helper. */
function thrownAdvice(work: Work, { name, places: [first] }: Failure): string | undefined {
  const isOurs = first && !isTestCode(work, first.file) && after(work.chapter.steps, work.step.number).has(first.file);
  return isOurs && !/^(Assertion|Type|Reference)Error$/.test(name)
    ? "Our code threw that, given what the test handed it. If that is what you meant to check, hand `expect` a function, as in `expect(() => risky()).toThrow(…)`, or use `rejects` for a promise."
    : undefined;
}

export function ownModulesAdvice(work: Work, { ownModules: [own] }: Audit): string | undefined {
  if (!own) return undefined;
  return `Your spec imports ${shown(work, own)}, which is part of your solution and not of ours. Import from the files that the lesson names, and it will work on both.`;
}
