// Which steps a student passed over, by their own journal. `skip` and `goto` put our solution in their place.
import type { Entry } from "../../workspace/journal.ts";

export function stepsPassedOver(entries: readonly Entry[]): number[] {
  const earned = new Set<number>();
  const undone: ReadonlySet<number>[] = [];
  let ours: ReadonlySet<number> = new Set();
  let position = 1;
  for (const entry of entries) {
    const { event, step } = entry;
    if (event === "undo") ours = undone.pop() ?? ours;
    else if (event === "skip" || event === "goto" || event === "reset" || event === "green") undone.push(ours);
    if (event === "skip") ours = new Set([...ours, step]);
    if (event === "goto" || event === "reset") {
      const jumped = Array.from({ length: Math.max(0, step - position) }, (_, index) => position + index);
      ours = new Set([...ours, ...jumped].filter((number) => number < step));
    }
    const isGreen = event === "next" || (event === "verdict" && entry.task === "refactor");
    if (isGreen && !ours.has(step)) earned.add(step);
    position = event === "next" || event === "skip" ? step + 1 : step;
  }
  return [...ours].filter((step) => !earned.has(step)).sort((a, b) => a - b);
}
