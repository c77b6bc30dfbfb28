// Differences between two texts: a learner's file and ours, or an expected value and the one received.
import { structuredPatch } from "diff";
import type { Comparison } from "../desk/comparison.ts";
import { safe } from "../files/safe.ts";
import { paint, stack, wrap } from "./paint.ts";

function hunks(
  from: string,
  to: string,
  context: number,
  colours: Record<string, (line: string) => string>,
): string[][] {
  const ended = (text: string): string => safe(text).replace(/(?<=[^\n])$/, "\n");
  return structuredPatch("", "", ended(from), ended(to), "", "", { context }).hunks.map(({ lines }) =>
    lines.map((line) => (colours[line.charAt(0)] ?? String)(`${line.charAt(0)} ${line.slice(1)}`)),
  );
}

export function renderComparison(comparisons: readonly Comparison[], width: number): string[] {
  if (comparisons.length === 0) return wrap("Your files are the same as the reference.", width);
  const files = comparisons.map(({ file, theirs, reference }) => [
    paint.bold(file),
    ...hunks(theirs, reference, 3, { "-": paint.red, "+": paint.green }).flatMap((hunk, index) =>
      index > 0 ? [paint.dim("  …"), ...hunk] : hunk,
    ),
  ]);
  const key = `${paint.red("- yours")}   ${paint.green("+ the reference")}, which is one right answer of many`;
  return wrap(stack([key], ...files).join("\n"), width, "  ");
}

const MAX_LINES = 16;

export function renderExpected(expected: string, received: string, width: number): string[] {
  const withoutEnds = (text: string): string => text.replace(/ +$/gm, "").replace(/\n+$/, "");
  if (`${expected}${received}`.includes("\n") && withoutEnds(expected) === withoutEnds(received)) {
    // Lines that differ only in how they end look alike, unless the ends are spelled out.
    return renderExpected(JSON.stringify(expected), JSON.stringify(received), width);
  }
  if (!expected.includes("\n") && !received.includes("\n")) {
    return wrap(
      `  Expected  ${paint.green(safe(expected))}\n  Received  ${paint.red(safe(received))}`,
      width,
      " ".repeat(10),
    );
  }
  const visible = (text: string): string => text.replaceAll("\r", "\\r");
  const lines = hunks(visible(expected), visible(received), 2, { "-": paint.green, "+": paint.red }).flat();
  const shown = [
    `${paint.green("- Expected")}  ${paint.red("+ Received")}`,
    ...lines.slice(0, MAX_LINES),
    ...(lines.length > MAX_LINES ? ["  …"] : []),
  ];
  return wrap(shown.map((line) => `  ${line}`).join("\n"), width, "  ");
}
