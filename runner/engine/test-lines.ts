// Finds the line of each test from its title. Vitest can say, but at the price of a stack trace for every test.
import type { SpecResult } from "./results.ts";

export function withTestLines(result: SpecResult, spec: string, source: string): SpecResult {
  const lines = source.split("\n");
  const lineOf = (name: string | undefined): number | undefined => {
    const title = name?.split(" > ").at(-1);
    if (title === undefined) return undefined;
    const exact = lines.findIndex((line) => ['"', "'", "`"].some((quote) => line.includes(quote + title + quote)));
    // A title that was built from a table is not in the source.
    return (
      (exact >= 0 ? exact : lines.findIndex((line) => /\b(test|it)(\.\w+)*\.(each|for)\b/.test(line))) + 1 || undefined
    );
  };
  return {
    ...result,
    stop: result.stop && { ...result.stop, line: lineOf(result.stop.test) },
    tests: result.tests.map((test) => ({ ...test, line: lineOf(test.name) })),
    failures: result.failures.map((failure) => {
      const line = failure.places.some(({ file }) => file === spec) ? undefined : lineOf(failure.test);
      return line ? { ...failure, places: [...failure.places, { file: spec, line }] } : failure;
    }),
  };
}
