// A verdict as lines of text: the same in the interactive loop and in `kata check`.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Step } from "../book/chapter.ts";
import type { Section } from "../book/lesson.ts";
import { type Excerpt, type Problem, placeText, testsPass, type Verdict } from "../coach/verdict.ts";
import type { Hint } from "../desk/hints.ts";
import { oneLine, safe } from "../files/safe.ts";
import { count } from "../files/text.ts";
import type { History } from "../workspace/history.ts";
import { renderExpected } from "./diff.ts";
import { highlight } from "./highlight.ts";
import { renderList } from "./list-view.ts";
import { inlineCode, renderMarkdown } from "./markdown.ts";
import { mutantScore, renderSurvivor, renderTodos } from "./open-view.ts";
import { link, paint, stack, truncate, wrap } from "./paint.ts";

export interface Page {
  width: number;
  /** The workbook, for links to its files. */
  root: string;
}

export function renderText(text: string, { width, root }: Page): string[] {
  const marked = safe(text)
    .replace(/`([^`\n]+)`/g, (_whole, code: string) => inlineCode(code))
    .replace(/\bchapters\/[\w./-]+\.\w+(:\d+)?/g, (path) =>
      link(path, pathToFileURL(join(root, path.replace(/:\d+$/, ""))).href),
    );
  return wrap(marked, width);
}

/** `moveOn` tells how to get to the next step, or in a dojo past a mutant, from where this is shown. The list gives way to fit in `room` lines. */
export function renderVerdict(
  verdict: Verdict,
  section: Section,
  moveOn: string,
  page: Page,
  room = Number.POSITIVE_INFINITY,
): string[] {
  const [first, ...rest] = verdict.problems;
  const more =
    rest.length > 0 && !(verdict.list && testsPass(verdict.phase))
      ? wrap(paint.dim(`…and ${count(rest.length, "more problem")} after this one.`), page.width)
      : [];
  const remarks = verdict.remarks.flatMap((remark) =>
    renderText(remark, { ...page, width: page.width - 2 }).map(
      (line, row) => `${row === 0 ? paint.yellow("!") : " "} ${line}`,
    ),
  );
  const [above, below] = first ? aroundList(verdict, first, page) : renderGreen(verdict, section, moveOn, page);
  const spare = room - stack(above, below, more, remarks).length - 1;
  // A failure needs the room more than the list does. After a green, the list is the message.
  const list = spare < 1 && above.length === 0 ? [] : renderList(verdict, page.width, spare);
  return stack(
    above,
    list,
    below,
    more,
    renderTodos(verdict, page.width, spare),
    remarks,
    renderOutput(verdict, page.width),
  );
}

/** What goes above the test list, and what below it. */
function aroundList({ list, todos, tally, phase }: Verdict, problem: Problem, page: Page): [string[], string[]] {
  const tests = tally.tests === 1 ? "your test passes" : "your tests pass";
  if (problem.counterexample !== undefined) {
    const message = list && problem.ask ? problem.counterexample : problem.message;
    const news = wrap(paint.green(`Green: ${tests}. We tried many more cases, and one of them fails.`), page.width);
    return [news, renderProblem({ ...problem, message, file: problem.line ? problem.file : undefined }, page)];
  }
  if (todos && testsPass(phase)) {
    const message = problem.message.replace("Your tests pass. The next rule is:", "The ticket has more in it. Next:");
    const told = problem.revealed ? problem : { ...problem, file: undefined };
    return [wrap(paint.green(`Green: ${tests}.`), page.width), renderProblem({ ...told, message }, page)];
  }
  if (!list || !problem.ask || problem.earlierStep) return [[], renderProblem(problem, page)];
  const green = wrap(
    paint.green(
      `Green: ${tests}. Tidy up if you like, then ${problem.again ? "go on with this rule" : "take the next rule"}.`,
    ),
    page.width,
  );
  // The list has named the rule already.
  const told = problem.revealed && problem.withheld ? renderProblem({ ...problem.withheld, advice: "" }, page) : [];
  return [green, stack(told, renderText(problem.ask, page))];
}

function renderProblem(problem: Problem, page: Page): string[] {
  const { kind, message, advice, file, line, expected, received, excerpt, bookTest } = problem;
  const placed = file && kind !== "bug-survived" && (line || !`${message}${advice}`.includes(file));
  const own = excerptLines(excerpt).map((text) => truncate(text, page.width));
  // There is no file in which to read the rest of one of our lines.
  const ours = excerptLines(bookTest).flatMap((text) => wrap(text, page.width, "       "));
  return stack(
    renderText(message, page),
    expected === undefined ? [] : renderExpected(expected, received ?? "", page.width),
    [...(placed ? renderText(`  ${placeText(file, line)}`, page) : []), ...own],
    bookTest ? ["  The book's test says:", ...ours] : [],
    renderText(advice, page),
  );
}

function excerptLines({ lines }: Excerpt = { lines: [] }): string[] {
  const digits = String(Math.max(...lines.map(({ number }) => number))).length;
  return lines.map(
    ({ number, text, marked }) =>
      `  ${marked ? paint.red(">") : " "} ${paint.dim(`${String(number || "").padStart(digits)} │`)} ${highlight(safe(text.slice(0, 300)))}`,
  );
}

function renderGreen(
  { step, task, passing, mutants, provisional, dojo }: Verdict,
  section: Section,
  moveOn: string,
  page: Page,
): [string[], string[]] {
  const tests =
    passing === 1
      ? "Your test passes"
      : passing === 2
        ? "Both tests pass"
        : passing > 1
          ? `All ${passing} tests pass`
          : "The tests pass";
  const bugs =
    step.bugs.length > 0
      ? ` You caught ${step.bugs.length === 1 ? "the bug" : step.bugs.length === 2 ? "both bugs" : `all ${step.bugs.length} bugs`} we planted.`
      : "";
  const news = wrap(
    paint.green(`${tests}, and the types check.${bugs}${mutants ? mutantScore(mutants) : ""}`),
    page.width,
  );
  if (provisional) return [news, [paint.dim("Trying your tests on mutants of your code…")]];
  const [survivor] = mutants?.survivors ?? [];
  if (survivor)
    return [
      news,
      renderSurvivor(survivor, renderText(`  ${placeText(survivor.file, survivor.line)}`, page), moveOn, page.width),
    ];
  if (dojo) return [news, renderMarkdown(section.refactor, page.width)];
  if (task === "done") return [news, wrap("This chapter is done.", page.width)];
  return [news, stack(renderMarkdown(section.refactor, page.width), renderText(moveOn, page))];
}

const OUTPUT_LINES = 20;

function renderOutput({ output, outputFrom }: Verdict, width: number): string[] {
  if (output === "") return [];
  const lines = wrap(safe(output).trimEnd(), width - 2);
  const hidden =
    lines.length > OUTPUT_LINES ? [paint.dim(`…and ${count(lines.length - OUTPUT_LINES, "more line")}`)] : [];
  return [
    paint.dim(outputFrom === "our code" ? "What your spec printed, running on our code" : "Your output"),
    ...[...lines.slice(0, OUTPUT_LINES), ...hidden].map((line) => `${paint.dim("│")} ${line}`),
  ];
}

export function renderHint({ title, markdown, problem }: Hint, page: Page): string[] {
  const body = problem ? renderProblem(problem, page) : renderMarkdown(markdown, page.width);
  return [...wrap(paint.bold.yellow(title), page.width), ...body];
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
    `${count(history.cycles, "cycle")}, ${history.testFirstCycles} of them test-first`,
    count(history.hints, "hint"),
    ...(steps.every(({ kind }) => kind === "open") ? [] : [`${count(bugs.length, "bug")} caught`]),
    ...skipped,
  ];
  return stack(
    wrap(paint.bold.green(`Chapter complete: ${safe(title)}`), width),
    wrap(figures.join(" · "), width),
    renderMarkdown(recap, width),
  );
}

/** For `check --watch`. */
export function verdictLine({ chapter, step, steps, task, problems: [first], remarks, mutants }: Verdict): string {
  const place = first?.file ? ` (${placeText(first.file, first.line)})` : "";
  const survivor = (first ? [] : (mutants?.survivors.slice(0, 1) ?? [])).map(
    ({ file, line, before, after }) => `survives: ${before} → ${after} (${placeText(file, line)})`,
  );
  const detail = [
    ...(first ? [`${first.kind}: ${first.message}${place}`] : []),
    ...(mutants ? [`${mutants.caught}/${mutants.of} mutants caught`] : []),
    ...survivor,
    ...remarks,
  ];
  return oneLine([`${first ? "✗" : "✓"} ${chapter} ${step.number}/${steps} ${task}`, ...detail].join(" · "));
}
