// A verdict as lines of text: the same in the interactive loop and in `kata check`.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Step } from "../book/chapter.ts";
import type { Section } from "../book/lesson.ts";
import { isGreen, type Problem, placeText, type Task, type Verdict } from "../coach/verdict.ts";
import type { Hint } from "../desk/hints.ts";
import { oneLine, safe } from "../files/safe.ts";
import { count } from "../files/text.ts";
import type { History } from "../workspace/history.ts";
import { renderExpected } from "./diff.ts";
import { highlight } from "./highlight.ts";
import { inlineCode, renderMarkdown } from "./markdown.ts";
import { bar, link, paint, spread, stack, truncate, wrap } from "./paint.ts";

export interface Page {
  width: number;
  /** The workbook, for links to its files. */
  root: string;
}

export interface Position {
  chapter: string;
  step: Step;
  steps: number;
  task?: Task;
}

const PHASES: Record<Step["kind"], [label: string, task: Task][]> = {
  given: [
    ["RED", "write-test"],
    ["GREEN", "make-it-pass"],
    ["REFACTOR", "refactor"],
  ],
  write: [
    ["RED", "write-test"],
    ["GREEN", "make-it-pass"],
    ["STRENGTHEN", "strengthen-test"],
    ["REFACTOR", "refactor"],
  ],
  harden: [
    ["TEST", "write-test"],
    ["GREEN", "make-it-pass"],
    ["STRENGTHEN", "strengthen-test"],
    ["REFACTOR", "refactor"],
  ],
};

export function renderHeader(
  { chapter, step, steps, task }: Position,
  title: string,
  aside: string,
  width: number,
): string[] {
  const phases = task === "strengthen-test" && step.kind === "given" ? PHASES.write : PHASES[step.kind];
  const now = task === "done" ? phases.length : phases.findIndex(([, own]) => own === task);
  const labels = phases.map(([label], index) => {
    if (index === now)
      return (task === "refactor" ? paint.bold.green : task === "strengthen-test" ? paint.bold.yellow : paint.bold.red)(
        `▶ ${label}`,
      );
    return index < now ? paint.green(`✓ ${label}`) : paint.dim(`· ${label}`);
  });
  const completed = task && isGreen(task) ? step.number : step.number - 1;
  const roomy = width >= 50;
  return [
    spread(
      `${paint.bold(chapter)} · step ${step.number} of ${steps} · ${oneLine(title)}`,
      bar(completed, steps),
      width,
    ),
    spread(roomy ? labels.join("   ") : labels.map((label) => label.replace(/(?<=[✓·]) /, "")).join(" "), aside, width),
  ];
}

export function renderText(text: string, { width, root }: Page): string[] {
  const marked = safe(text)
    .replace(/`([^`\n]+)`/g, (_whole, code: string) => inlineCode(code))
    .replace(/\bchapters\/[\w./-]+\.\w+(:\d+)?/g, (path) =>
      link(path, pathToFileURL(join(root, path.replace(/:\d+$/, ""))).href),
    );
  return wrap(marked, width);
}

/** `moveOn` tells how to get to the next step from where this is shown. */
export function renderVerdict(verdict: Verdict, section: Section, moveOn: string, page: Page): string[] {
  const [first, ...rest] = verdict.problems;
  const main = first ? renderProblem(first, page) : renderGreen(verdict, section, moveOn, page);
  const more =
    rest.length > 0 ? wrap(paint.dim(`…and ${count(rest.length, "more problem")} after this one.`), page.width) : [];
  const remarks = verdict.remarks.flatMap((remark) =>
    renderText(remark, { ...page, width: page.width - 2 }).map(
      (line, row) => `${row === 0 ? paint.yellow("!") : " "} ${line}`,
    ),
  );
  return stack(main, more, remarks, renderOutput(verdict.output, page.width));
}

function renderProblem(
  { kind, message, advice, file, line, expected, received, excerpt }: Problem,
  page: Page,
): string[] {
  const place =
    file && (line || !`${message}${advice}`.includes(file)) ? renderText(`  ${placeText(file, line)}`, page) : [];
  const digits = String(excerpt?.lines.at(-1)?.number).length;
  const code = (excerpt?.lines ?? []).map(({ number, text, marked }) =>
    truncate(
      `  ${marked ? paint.red(">") : " "} ${paint.dim(`${String(number).padStart(digits)} │`)} ${highlight(safe(text.slice(0, 300)))}`,
      page.width,
    ),
  );
  return stack(
    renderText(message, page),
    expected === undefined ? [] : renderExpected(expected, received ?? "", page.width),
    excerpt?.caption ? [`  ${excerpt.caption}`, ...code] : excerpt ? [...place, ...code] : [],
    !excerpt && kind !== "bug-survived" ? place : [],
    renderText(advice, page),
  );
}

function renderGreen({ step, task, passing }: Verdict, section: Section, moveOn: string, page: Page): string[] {
  const tests = passing === 1 ? "Your test passes" : passing > 1 ? `All ${passing} tests pass` : "The tests pass";
  const bugs =
    step.bugs.length > 0
      ? ` You caught ${step.bugs.length === 1 ? "the bug" : step.bugs.length === 2 ? "both bugs" : `all ${step.bugs.length} bugs`} we planted.`
      : "";
  const news = wrap(paint.green(`${tests}, and the types check.${bugs}`), page.width);
  if (task === "done") return stack(news, wrap("This chapter is done.", page.width));
  return stack(news, renderMarkdown(section.refactor, page.width), renderText(moveOn, page));
}

const OUTPUT_LINES = 20;

function renderOutput(output: string, width: number): string[] {
  if (output === "") return [];
  const lines = wrap(safe(output).trimEnd(), width - 2);
  const hidden =
    lines.length > OUTPUT_LINES ? [paint.dim(`…and ${count(lines.length - OUTPUT_LINES, "more line")}`)] : [];
  return [
    paint.dim("Your output"),
    ...[...lines.slice(0, OUTPUT_LINES), ...hidden].map((line) => `${paint.dim("│")} ${line}`),
  ];
}

export function renderHint({ title, markdown }: Hint, width: number): string[] {
  return [...wrap(paint.bold.yellow(title), width), ...renderMarkdown(markdown, width)];
}

export function renderSummary(
  steps: readonly Step[],
  history: History,
  recap: string,
  title: string,
  width: number,
): string[] {
  const bugs = steps.filter(({ number }) => !history.skipped.includes(number)).flatMap((step) => step.bugs);
  const skipped = history.skipped.length > 0 ? [`${count(history.skipped.length, "step")} skipped`] : [];
  const figures = [
    count(history.cycles, "red-to-green cycle"),
    count(history.hints, "hint"),
    `${count(bugs.length, "bug")} caught`,
    ...skipped,
  ];
  return stack(
    wrap(paint.bold.green(`Chapter complete: ${safe(title)}`), width),
    wrap(figures.join(" · "), width),
    renderMarkdown(recap, width),
  );
}

/** For `check --watch`. */
export function verdictLine({ chapter, step, steps, task, problems: [first], remarks }: Verdict): string {
  const place = first?.file ? ` (${placeText(first.file, first.line)})` : "";
  const detail = [...(first ? [`${first.kind}: ${first.message}${place}`] : []), ...remarks];
  return oneLine([`${first ? "✗" : "✓"} ${chapter} ${step.number}/${steps} ${task}`, ...detail].join(" · "));
}
