// Quotes one of our tests. The learner cannot open it, so they need its scenario as well as the line that failed.
import type { Place } from "../../engine/results.ts";
import { type Files, textOf } from "../../files/files.ts";
import type { Excerpt } from "../verdict.ts";

const MOST_LINES = 16;
const OPENS_TEST = /^\s*(test|it)\b/;

/** `places` are the failure's frames in test code, innermost first. */
export function quoteBookTest(files: Files, places: readonly Place[]): Excerpt | undefined {
  const linesOf = (file: string): string[] => (textOf(files, file) ?? "").split("\n");
  const inTests = places.flatMap((place) => {
    const span = testAround(linesOf(place.file), place.line);
    return span ? [{ place, span }] : [];
  });
  const [innermost] = places;
  const { place, span } = inTests[0] ?? { place: innermost, span: undefined };
  if (!place || !innermost) return undefined;

  const quote = ({ file, line }: Place, from: number, to: number): Excerpt["lines"] =>
    linesOf(file)
      .map((text, index) => ({ number: index + 1, text, marked: index + 1 === line }))
      .slice(from - 1, to)
      .filter(({ text }) => text.trim() !== "");
  const statement = (at: Place): Excerpt["lines"] => {
    const lines = linesOf(at.file);
    const start = lines.slice(0, at.line - 1).findLastIndex((text) => /[;{]$|^\s*$|^\}/.test(text)) + 2;
    return quote(at, Math.max(start, at.line - 3), endOfStatement(lines, at.line));
  };
  // With no frame of its own, a failure is placed on the test's first line, and all of the test is needed.
  const body =
    span &&
    quote(place, span.from, place.line === span.from ? span.to : endOfStatement(linesOf(place.file), place.line));
  const lines = body ? shortened(body) : statement(place);
  const helper =
    innermost === place
      ? []
      : [{ number: 0, text: "// which fails in a helper, at:", marked: false }, ...statement(innermost)];
  return { lines: [...lines, ...helper] };
}

/** The lines of the test that a line is in. Our specs are formatted, so its indentation tells where it ends. */
function testAround(lines: readonly string[], line: number): { from: number; to: number } | undefined {
  const from = lines.slice(0, line).findLastIndex((text) => OPENS_TEST.test(text)) + 1;
  const opening = lines[from - 1];
  if (opening === undefined) return undefined;
  const indent = /^\s*/.exec(opening)?.[0] ?? "";
  const ends = (text: string): boolean => text.startsWith(indent) && /^\S.*;$/.test(text.slice(indent.length));
  const to = from + Math.max(0, lines.slice(from - 1).findIndex(ends));
  return line <= to ? { from, to } : undefined;
}

function endOfStatement(lines: readonly string[], line: number): number {
  const rest = lines.slice(line - 1, line + 7).findIndex((text) => text.endsWith(";"));
  return line + Math.max(0, rest);
}

/** A long table loses its middle. The failing row's values are in the test's name. */
function shortened(lines: Excerpt["lines"]): Excerpt["lines"] {
  if (lines.length <= MOST_LINES) return lines;
  return [...lines.slice(0, 4), { number: 0, text: "…", marked: false }, ...lines.slice(5 - MOST_LINES)];
}
