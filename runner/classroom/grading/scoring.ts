// The rule for partial credit. Each of a chapter's assigned steps is worth an equal share of its points.
import { changesCode, type StepKind } from "../../book/chapter.ts";
import type { StepReport } from "../../coach/report-card.ts";

/** How much of a step is for the code. The rest is for the tests. */
const CODE_SHARE: Record<StepKind, number> = { given: 1, write: 0.5, harden: 0, open: 0.5 };

/** From 0 to 1. */
export function creditFor({
  step,
  codePasses,
  testStrength,
}: Pick<StepReport, "step" | "codePasses" | "testStrength">): number {
  const share = CODE_SHARE[step.kind];
  // A harden step hands out working code. It earns nothing, but it has to go on working.
  if (share === 0 && !codePasses) return 0;
  // An open step may hand out working code too. Its half is then earned by keeping it working under some test.
  if (step.kind === "open" && !changesCode(step) && testStrength === 0) return 0;
  return (codePasses ? share : 0) + (1 - share) * testStrength;
}

export const rounded = (points: number): number => Math.round(points * 100) / 100;

export const total = (parts: readonly number[]): number => rounded(parts.reduce((sum, part) => sum + part, 0));
