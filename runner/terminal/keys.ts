// What the loop's keys do, as the screen tells it.
import { columns, paint, wrap } from "./paint.ts";

const KEYS = [
  ["h", "the next hint for the task at hand"],
  ["l", "the lesson, or back to the verdict"],
  ["e", "open the file and line at hand in your editor"],
  ["d", "compare your files with the reference"],
  ["n", "move on to the next step, once this one is green"],
  ["s", "set aside the mutant on the screen, as harmless"],
  ["r", "run everything again"],
  ["g", "go back to the last green"],
  ["x", "restart this step, after a question"],
  ["u", "undo the last g or x"],
  ["↑ ↓", "scroll; space and b turn the page"],
  ["m", "the chapter menu"],
  ["q", "quit; you will resume here"],
] as const;

/** A dojo has no steps and no reference, and only there can a mutant be set aside. */
export const worksHere = (key: string, dojo = false): boolean => !(dojo ? ["n", "d", "x"] : ["s"]).includes(key);

export const renderKeys = (width: number, dojo?: boolean): string[] =>
  wrap(
    columns(KEYS.filter(([key]) => worksHere(key, dojo)).map(([key, does]) => [paint.bold(key), does])).join("\n"),
    width,
    "     ",
  );

/** How many lines a key scrolls by, if it does. */
export function scrollFor(key: string, pageSize: number): number | undefined {
  const far = Number.MAX_SAFE_INTEGER;
  const moves = {
    down: 1,
    j: 1,
    up: -1,
    k: -1,
    space: pageSize,
    pagedown: pageSize,
    b: -pageSize,
    pageup: -pageSize,
    home: -far,
    end: far,
  };
  return new Map(Object.entries(moves)).get(key);
}

/** The keys that matter now. When the line is too narrow, the least needed go first. */
export function keyLine(view: string, green: boolean, width: number, dojo?: boolean): string {
  const usual =
    view === "summary"
      ? ["m menu", "l lesson"]
      : view !== "verdict"
        ? [view === "lesson" ? "enter see the tests" : "enter back", green ? "n next" : "h hint", "m menu"]
        : green
          ? ["n next", "s set aside", "l lesson", "d diff", "e edit", "m menu"]
          : ["h hint", "l lesson", "d diff", "e edit", "g back to green", "m menu"];
  const wanted = usual.filter((entry) => worksHere(entry.split(" ")[0] ?? "", dojo));
  const gap = width >= 60 ? "   " : "  ";
  const all = (): string[] => [...wanted, "? keys", "q quit"];
  while (wanted.length > 1 && all().join(gap).length > width) wanted.pop();
  return all()
    .map((entry) =>
      entry.replace(/^(\S+)(.*)/, (_whole, key: string, does: string) => paint.bold(key) + paint.dim(does)),
    )
    .join(gap);
}
