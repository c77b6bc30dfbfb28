// A write step's test list, in as many lines as there is room for.
import type { Verdict } from "../coach/verdict.ts";
import { oneLine } from "../files/safe.ts";
import { inlineCode } from "./markdown.ts";
import { paint, truncate } from "./paint.ts";

/** Short of room, it keeps the rule at hand and its neighbours. */
export function renderList({ list = [], rule }: Verdict, width: number, room: number): string[] {
  const rows = Math.min(list.length, Math.max(rule ? 1 : 0, room));
  if (!rule && rows < list.length) return [];
  const first = Math.max(0, Math.min((rule ?? 1) - Math.ceil(rows / 2), list.length - rows));
  return list.slice(first, first + rows).map(({ rule: text, done, wasDone }, row) => {
    const atHand = first + row + 1 === rule;
    const words = oneLine(text).replace(/`([^`]+)`/g, (_whole, code: string) =>
      paint.level > 0 ? inlineCode(code) : code,
    );
    const place = atHand && rows < list.length ? paint.dim(` (${rule} of ${list.length})`) : "";
    const mark = atHand ? paint.bold("▶") : done ? paint.green("✓") : paint.dim(wasDone ? "✓" : "·");
    return truncate(`  ${mark} ${atHand ? paint.bold(words) : words}${place}`, width);
  });
}
