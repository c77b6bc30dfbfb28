// Failures whose cause is that something has not been written yet. In TDD that is usually a proper first red.
import { after, before } from "../../book/chapter.ts";
import type { Failure } from "../../engine/results.ts";
import { isSpec, textOf } from "../../files/files.ts";
import type { Copy, Fault, Work } from "../evidence/evidence.ts";
import { nameIn, UNKNOWN_NAME } from "../evidence/own-names.ts";
import type { Problem } from "../verdict.ts";
import { isTestCode, shown } from "./places.ts";
import { headline } from "./run-failures.ts";
import { explainWrongImport, kindOfMiss, type MissingImport } from "./wrong-import.ts";

/** The current step's test calls something that the learner has yet to write. */
export function firstRed(
  work: Work,
  copy: Copy,
  spec: string,
  failure: Failure,
  faults: readonly Fault[],
): Pick<Problem, "message" | "advice"> | undefined {
  const isOpen = work.step.kind === "open" && copy === "own";
  if (spec !== work.step.spec && !isOpen) return undefined;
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
  const who = failure.test ? `The test "${failure.test}"` : "The spec";
  const properRed = `${who} fails because \`${missing}\` does not exist yet. That is a proper first red.`;
  if (isOpen)
    return {
      message: properRed,
      advice: `Now add \`${missing}\`, with just enough code to pass. If it is there already, check its spelling, and that it is exported.`,
    };
  const { steps } = work.chapter;
  const defines = new RegExp(`\\b${missing.replaceAll("$", "\\$")}\\b`);
  const reference = after(steps, work.step.number);
  const home = [...work.step.solution.keys()].filter(
    (path) => !isTestCode(work, path) && defines.test(textOf(reference, path) ?? ""),
  );
  if (home.length === 0) return undefined;
  return {
    message: copy === "book" ? `The book's own tests need \`${missing}\`, which does not exist yet.` : properRed,
    advice: `${copy === "book" ? "Write a test of your own for it, and then" : "Now"} add \`${missing}\`${home.length === 1 ? ` to ${shown(work, home[0] ?? "")}` : ""} as the lesson describes it, with just enough code to pass. If it is there already, check its spelling.`,
  };
}

export function explainMissing(
  work: Work,
  missing: MissingImport,
): Partial<Problem> & Pick<Problem, "message" | "advice"> {
  const { path } = missing;
  const { steps } = work.chapter;
  const miscased = [...work.files.keys()].find((file) => file.toLowerCase() === path?.toLowerCase());
  if (path && miscased && after(steps, work.step.number).has(path)) {
    return {
      message: `${shown(work, miscased)} must be called ${path}. Some disks ignore capitals and others do not, so here they must match.`,
      advice: "Rename it, and mend any import that has the old name.",
    };
  }
  const code = [...work.files.keys()].filter((file) => !isSpec(file));
  const { kind } = kindOfMiss(missing, code);
  if (path && work.step.kind === "open" && !miscased && (kind === "misspelt" || kind === "unknown")) {
    const { message, advice } = explainWrongImport(missing, code);
    if (kind === "misspelt") return { message, advice: `${advice} If it is meant to be a new file, create it.` };
    return {
      message: `${shown(work, path)} does not exist yet. That is a proper first red.`,
      advice: "Create it, and export what the test needs.",
    };
  }
  if (path && before(steps, work.step.number).has(path)) {
    return {
      message: `${shown(work, path)} is missing. Was it deleted or renamed?`,
      advice: `The specs import it by that name, so put it back. \`npm run kata solution ${work.chapter.name}\` shows ours, and a restart of the step brings a fresh one.`,
      file: shown(work, path),
      line: undefined,
      excerpt: undefined,
      bookTest: undefined,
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
