// The two lines at the top of every screen: where the learner is in the chapter, and in the loop.
import type { Step } from "../book/chapter.ts";
import type { Phase } from "../coach/verdict.ts";
import { oneLine } from "../files/safe.ts";
import { bar, paint, spread } from "./paint.ts";

export interface Position {
  chapter: string;
  dojo?: boolean;
  step: Step;
  steps: number;
  phase?: Phase;
}

export function renderHeader(
  { chapter, dojo, step, steps, phase }: Position,
  title: string,
  aside: string,
  width: number,
): string[] {
  const stages: [label: string, phases: Phase[]][] = [
    [step.kind === "harden" ? "TEST" : "RED", ["write-test", "next-test"]],
    ["GREEN", ["make-it-pass"]],
    ["STRENGTHEN", ["strengthen-test"]],
    ["REFACTOR", ["refactor"]],
  ];
  const shown = stages.filter(
    ([label]) => label !== "STRENGTHEN" || step.kind === "harden" || phase === "strengthen-test",
  );
  const now = phase === "done" ? shown.length : shown.findIndex(([, phases]) => phase && phases.includes(phase));
  const colour =
    phase === "refactor" ? paint.bold.green : phase === "strengthen-test" ? paint.bold.yellow : paint.bold.red;
  const labels = shown.map(([label], index) => {
    if (index === now) return colour(`▶ ${label}`);
    return index < now ? paint.green(`✓ ${label}`) : paint.dim(`· ${label}`);
  });
  const completed = phase === "refactor" || phase === "done" ? step.number : step.number - 1;
  return [
    dojo
      ? `${paint.bold(chapter)} · dojo`
      : spread(
          `${paint.bold(chapter)} · step ${step.number} of ${steps} · ${oneLine(title)}`,
          bar(completed, steps),
          width,
        ),
    spread(
      width >= 50 ? labels.join("   ") : labels.map((label) => label.replace(/(?<=[✓·]) /, "")).join(" "),
      aside,
      width,
    ),
  ];
}
