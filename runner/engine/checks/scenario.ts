// One case of a check as it runs: what it has done so far, in the learner's terms, and what it must tidy away.
import { beat } from "../child/heartbeat.ts";
import { show } from "./show.ts";

let lines: (() => string)[] = [];
let cleanUps: (() => unknown)[] = [];
let telling = false;
let narrating = false;
let cases = 0;

export const casesSoFar = (): number => cases;

/** While on, each line goes to the runner as it is said, and so outlives a case that never ends. */
export function narrate(on: boolean): void {
  narrating = on;
}

/** Writing values out takes time, so it is put off unless the case is `expectedToFail`. */
export function beginScenario(expectedToFail: boolean): void {
  cases++;
  lines = [];
  telling = expectedToFail || narrating;
  beat();
}

/** Adds a line to the scenario. As a template's tag, it shows each value as it would be typed. */
export function say(text: string | TemplateStringsArray, ...values: readonly unknown[]): void {
  const line = (): string =>
    typeof text === "string" ? text : text.reduce((sofar, next, index) => sofar + show(values[index - 1]) + next);
  const fixed = telling ? line() : undefined;
  lines.push(fixed === undefined ? line : () => fixed);
  if (narrating) beat(scenario().join("\n"));
}

const LONGEST_LINE = 300;
const MOST_LINES = 24;

export function scenario(): string[] {
  const all = lines
    .map((line) => line())
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
  return all.length > MOST_LINES ? [...all.slice(0, 8), "…", ...all.slice(9 - MOST_LINES)] : all;
}

/** Runs `tidy` when this case ends, however it ends. */
export function cleanUp(tidy: () => unknown): void {
  cleanUps.push(tidy);
}

export async function endScenario(): Promise<void> {
  const due = cleanUps.toReversed();
  cleanUps = [];
  for (const tidy of due) await tidy();
}
