// A mutant that got past a learner's tests: the line, before and after, and what to ask of it.
import { MAX_MUTANTS } from "../../engine/limits.ts";
import { clip } from "../../files/text.ts";
import type { Evidence, Work } from "../evidence/evidence.ts";
import type { FileMutant } from "../evidence/mutant-trials.ts";
import type { MutantReport, Problem, Survivor } from "../verdict.ts";
import { shown } from "./places.ts";

const BOUNDARY = (from: string, to: string): boolean => from.replace(/([<>])=/g, "$1") === to.replace(/([<>])=/g, "$1");

const QUESTIONS: [applies: (from: string, to: string) => boolean, ask: string][] = [
  [
    (from, to) => to === "{}" && !/^\{\s*([\w"']+\s*[:,}]|\.\.\.)/.test(from),
    "Which test needs this code to run, and looks at what it does?",
  ],
  [BOUNDARY, "What should happen when the two sides are equal?"],
  [(from) => from === "true" || from === "false", "Which test depends on this value?"],
  [(_, to) => to === "true", "Which test makes this condition false, and checks what follows?"],
  [(_, to) => to === "false", "Which test makes this condition true, and checks what follows?"],
  [
    (from, to) => from.includes("?.") && from.split("?.").length > to.split("?.").length,
    "Which test has nothing there?",
  ],
  [(from, to) => from.startsWith("/") && to.startsWith("/"), "Which text matches one pattern and not the other?"],
  [(from) => /^\d[\d._]*$/.test(from), "Which test would notice if this number were out by one?"],
  [(_, to) => /^(""|"oops"|\[\]|\["oops"\]|\{\})$/.test(to), "Which test looks at this value?"],
  [
    (from, to) => from.replaceAll("||", "&&") === to.replaceAll("||", "&&"),
    "What if one side holds, and the other does not?",
  ],
];

/** Several lines are shown as their first and last. */
function brief(code: string): string {
  const lines = code.split("\n").map((line) => line.trim());
  return clip(lines.length > 2 ? `${lines[0]} … ${lines.at(-1)}` : lines.join(" "), 200);
}

/** It outlasts edits to other lines, and a formatter. */
const likeness = ({ file, before, after }: FileMutant): string =>
  `${file}: ${[before, after].map((code) => brief(code).replace(/[\s;]/g, "").replaceAll("'", '"')).join(" -> ")}`;

function describe(work: Work, mutant: FileMutant, all: readonly FileMutant[]): Survivor {
  const { file, line, from, to, before, after } = mutant;
  const twins = all.filter(
    (other) => other.from === from && other.id < mutant.id && likeness(other) === likeness(mutant),
  );
  return {
    file: shown(work, file),
    line,
    from,
    to,
    before: brief(before),
    after: brief(after),
    ask: QUESTIONS.find(([applies]) => applies(from, to))?.[1] ?? "For which input do the two give different results?",
    key: likeness(mutant) + (twins.length > 0 ? ` (${twins.length + 1})` : ""),
  };
}

export function mutantReport(evidence: Evidence, dismissed: readonly string[] = []): MutantReport | undefined {
  const { mutation } = evidence;
  if (!mutation) return undefined;
  const all = mutation.survivors.map((mutant) => describe(evidence, mutant, mutation.tried));
  const survivors = all.filter(({ key }) => !dismissed.includes(key));
  return {
    caught: mutation.caught,
    of: mutation.caught + all.length,
    survivors,
    dismissed: all.length - survivors.length,
  };
}

export const changeText = ({ file, line, before, after }: Survivor): string =>
  `  ${file}:${line}\n  - ${before}\n  + ${after}`;

export function mutantProblems(work: Work, survivors: readonly FileMutant[]): Problem[] {
  return survivors.map((mutant) => {
    const survivor = describe(work, mutant, []);
    return {
      kind: "bug-survived",
      message: `Your tests would still pass if your code were broken like this:\n\n${changeText(survivor)}`,
      advice: `${survivor.ask} Add a test that would notice. It should pass at once.`,
      file: survivor.file,
      line: survivor.line,
    };
  });
}

export function mutationRemarks(evidence: Evidence): string[] {
  const { possible = 0, unusable = [] } = evidence.mutation ?? {};
  return [
    ...(possible > MAX_MUTANTS
      ? [
          `Your code has ${possible} possible mutants. The limit is ${MAX_MUTANTS}, so that many were tried, spread evenly.`,
        ]
      : []),
    ...unusable.map(
      (spec) =>
        `${shown(evidence, spec)} was not tried on the mutants, because it fails on the copy of your code that holds them. Does it read the code's text, or run it as a program?`,
    ),
  ];
}
