// Tells which of a learner's tests fail on our code only because they use something that the learner added.

import type { Failure, SpecResult, TypeFault } from "../../engine/results.ts";
import { type Files, isScript, isSpec, textOf } from "../../files/files.ts";
import type { Work } from "./evidence.ts";

/** TypeScript's numbers for "no such property" and "no such export". */
export const UNKNOWN_NAME = new Set([2305, 2339, 2459, 2551, 2614, 2724]);

export function nameIn({ message, code }: TypeFault): string | undefined {
  const pattern = code === 2339 || code === 2551 ? /Property '(.+?)'/ : /(?:member(?: named)?|declares) '(.+?)'/;
  return pattern.exec(message)?.[1];
}

/** Of the type errors that their tests have on our code, those which are there because their code has more in it. */
export function signsOfOwnNames(
  { files }: Work,
  onOurs: readonly TypeFault[],
  onTheirs: readonly TypeFault[],
): TypeFault[] {
  const words = new Set(
    [...files.keys()]
      .filter((path) => isScript(path) && !isSpec(path))
      .flatMap((path) => textOf(files, path)?.split(/[^\w$]+/)),
  );
  return onOurs.filter((fault) => {
    if (onTheirs.some(({ file, line, code }) => file === fault.file && line === fault.line && code === fault.code))
      return false;
    // While something is unwritten its type is unknown, and that hides every other mistake in using it.
    return UNKNOWN_NAME.has(fault.code) ? words.has(nameIn(fault)) : onTheirs.length === 0;
  });
}

interface Clues {
  spec: string;
  files: Files;
  /** What the type checker finds in their tests against our code, and does not find against theirs. */
  faults: readonly TypeFault[];
  onOurs: SpecResult;
  onTheirs: SpecResult;
}

export function testsOfOwnNames({ spec, files, faults, onOurs, onTheirs }: Clues): string[] {
  const lines = (textOf(files, spec) ?? "").split("\n");
  const starts = onOurs.tests.flatMap(({ line }) => line ?? []);
  const names = faults.flatMap((fault) => nameIn(fault) ?? []);
  const inSetUp = faults.some(
    ({ file, line }) =>
      file !== spec || (line < Math.min(...starts) && !/^import|^\s*\w+,$/.test(lines[line - 1] ?? "")),
  );

  const usesOwn = ({ test, name, message }: Failure): boolean => {
    const from = onOurs.tests.find((other) => other.name === test)?.line ?? Number.POSITIVE_INFINITY;
    const to = Math.min(...starts.filter((line) => line > from));
    const words = `${lines.slice(from - 1, to - 1).join(" ")} ${message}`.split(/[^\w$]+/);
    const isInTest = faults.some(({ file, line }) => file === spec && line >= from && line < to);
    if (names.some((own) => words.includes(own))) return true;
    const passesOnTheirs = onTheirs.tests.some((other) => other.name === test && other.state === "pass");
    return passesOnTheirs && (isInTest || inSetUp || (faults.length > 0 && name === "TypeError"));
  };
  return onOurs.failures.filter(usesOwn).flatMap(({ test }) => test ?? []);
}
