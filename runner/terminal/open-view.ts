// What a dojo or an open step adds to a verdict: the learner's own list, and the mutants of their code.
import type { MutantReport, Survivor, Verdict } from "../coach/verdict.ts";
import { oneLine } from "../files/safe.ts";
import { count } from "../files/text.ts";
import { paint, stack, truncate, wrap } from "./paint.ts";

export function renderTodos({ todos = [] }: Verdict, width: number, room: number): string[] {
  const fit = todos.length < room ? todos : todos.slice(0, Math.max(0, room - 2));
  if (fit.length === 0) return [];
  const more = fit.length < todos.length ? [paint.dim(`    …and ${todos.length - fit.length} more`)] : [];
  return [
    paint.dim("Your list"),
    ...fit.map((todo) => truncate(`  ${paint.dim("·")} ${oneLine(todo)}`, width)),
    ...more,
  ];
}

export function mutantScore({ caught, of, dismissed }: MutantReport): string {
  if (of === 0) return "";
  const score = caught === of && of > 1 ? `all ${of} mutants` : `${caught} of ${count(of, "mutant")}`;
  return ` Your tests catch ${score} of your code${dismissed > 0 ? `, and you have set ${dismissed} aside` : ""}.`;
}

/** `aside` says how to dismiss it from where this is shown. */
export function renderSurvivor(
  { before, after, ask }: Survivor,
  place: string[],
  aside: string,
  width: number,
): string[] {
  const change = [paint.red(`  - ${oneLine(before)}`), paint.green(`  + ${oneLine(after)}`)];
  return stack(
    wrap("They would still pass after this change:", width),
    [...place, ...change.flatMap((line) => wrap(line, width, "    "))],
    wrap(`${ask} ${aside}`, width),
  );
}
