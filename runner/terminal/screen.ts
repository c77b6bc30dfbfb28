// The interactive loop's whole screen, as a pure function of its state and size.

import type { Step } from "../book/chapter.ts";
import { type Lesson, plainTitle, sectionOf } from "../book/lesson.ts";
import { isGreen, type Verdict } from "../coach/verdict.ts";
import type { Comparison } from "../desk/comparison.ts";
import type { Hint } from "../desk/hints.ts";
import type { History } from "../workspace/history.ts";
import { renderComparison } from "./diff.ts";
import { renderHeader } from "./header.ts";
import { keyLine, renderKeys } from "./keys.ts";
import { renderMarkdown } from "./markdown.ts";
import { paint, spread, stack, truncate } from "./paint.ts";
import { type Page, renderHint, renderSummary, renderText, renderVerdict } from "./verdict-view.ts";

export type View =
  | { name: "verdict" | "lesson" | "keys" }
  | { name: "diff"; comparisons: readonly Comparison[] }
  | { name: "summary"; history: History };

export interface ScreenState {
  chapter: { name: string; dojo?: boolean; title: string; steps: readonly Step[]; lesson: Lesson };
  step: Step;
  view: View;
  /** Lines scrolled past. */
  scroll: number;
  /** The same for the lesson, when it stands beside the verdict. */
  lessonScroll: number;
  verdict?: Verdict;
  /** Set once a run has gone on long enough to notice. */
  running: boolean;
  /** What is known so far of the run in progress. */
  ownTestsPass?: boolean;
  /** Whether the tests passed, for each recent run. */
  runs: readonly boolean[];
  hints: readonly Hint[];
  notice?: string;
  /** Why the folder cannot be judged as it stands. It stays up until it can. */
  trouble?: string;
  question?: string;
}

export interface Frame {
  lines: string[];
  scroll: number;
  lessonScroll: number;
  /** Which of the two the scrolling keys move. */
  scrolls: "scroll" | "lessonScroll";
  pageSize: number;
}

/** From this many columns on, the lesson stands beside the verdict. Its code needs 78 of them. */
const WIDE = 140;
const LESSON_WIDTH = 78;
const GUTTER = " │ ";

export function renderScreen(
  state: ScreenState,
  page: Page,
  height: number,
  terminalWidth: number = page.width,
): Frame {
  const { chapter, step, verdict, view } = state;
  const wide = terminalWidth >= WIDE && Number.isFinite(height) && (view.name === "verdict" || view.name === "lesson");
  const left = wide ? { ...page, width: Math.min(page.width, terminalWidth - LESSON_WIDTH - GUTTER.length) } : page;
  const width = wide ? left.width + GUTTER.length + LESSON_WIDTH : page.width;
  const marks = state.runs
    .slice(-10)
    .map((passed) => (passed ? paint.green("✓") : paint.red("✗")))
    .join("");
  const cycle = verdict?.list || verdict?.todos ? `${paint.dim(`cycle ${verdict.cycle}`)}    ` : "";
  const position = {
    chapter: chapter.name,
    dojo: chapter.dojo,
    step,
    steps: chapter.steps.length,
    phase: verdict?.phase,
  };
  const header = renderHeader(
    position,
    plainTitle(chapter.lesson, step),
    state.running ? progressOf(state) : cycle + marks,
    width,
  );
  const said = state.question ? `${state.question} (y/n)` : (state.trouble ?? state.notice);
  const footer = [
    ...(said ? renderText(said, page).map((line) => paint.yellow(line)) : []),
    keyLine(view.name, verdict !== undefined && isGreen(verdict.task), width, chapter.dojo),
  ];
  const pageSize = Math.max(1, height - header.length - footer.length - 2);

  const main = windowOn(
    renderBody(wide ? { ...state, view: { name: "verdict" } } : state, left, pageSize),
    state.scroll,
    pageSize,
  );
  const lesson = wide
    ? windowOn(renderLesson(chapter.lesson, step, LESSON_WIDTH), state.lessonScroll, pageSize)
    : undefined;
  const scrolls = lesson && (view.name === "lesson" || !main.beyond) ? "lessonScroll" : "scroll";
  const beyond = paint.dim(scrolls === "lessonScroll" ? (lesson?.beyond ?? "") : main.beyond);
  const body = lesson
    ? Array.from(
        { length: pageSize },
        (_, row) =>
          spread(truncate(main.lines[row] ?? "", left.width), "", left.width) +
          paint.dim(GUTTER) +
          (lesson.lines[row] ?? ""),
      )
    : main.lines;
  const lines = [
    ...header,
    "",
    ...body,
    beyond && spread("", beyond, scrolls === "scroll" ? left.width : width),
    ...footer,
  ];
  return {
    lines: lines.slice(0, height).map((line) => truncate(line, width)),
    scroll: main.scroll,
    lessonScroll: lesson?.scroll ?? state.lessonScroll,
    scrolls,
    pageSize,
  };
}

function progressOf({ ownTestsPass }: ScreenState): string {
  if (ownTestsPass === undefined) return paint.dim("running…");
  return `${ownTestsPass ? paint.green("your tests pass") : paint.red("a test fails")}${paint.dim(", running…")}`;
}

/** The part of a text that is in view, and words for how much is not. */
function windowOn(
  all: readonly string[],
  wanted: number,
  size: number,
): { lines: string[]; scroll: number; beyond: string } {
  const scroll = Math.max(0, Math.min(wanted, all.length - size));
  const below = all.length - scroll - size;
  const beyond = [scroll > 0 && `↑ ${scroll} above (b)`, below > 0 && `↓ ${below} more (space)`]
    .filter(Boolean)
    .join("   ");
  return { lines: all.slice(scroll, scroll + size), scroll, beyond };
}

export function renderLesson(lesson: Lesson, step: Step, width: number): string[] {
  const section = sectionOf(lesson, step);
  const opening = step.number === 1 ? `${lesson.introduction}\n\n## ${section.title}\n\n` : "";
  return renderMarkdown(opening + section.body, width);
}

function renderBody({ chapter, step, view, verdict, hints }: ScreenState, page: Page, room: number): string[] {
  const { width } = page;
  switch (view.name) {
    case "lesson":
      return renderLesson(chapter.lesson, step, width);
    case "diff":
      return renderComparison(view.comparisons, width);
    case "keys":
      return renderKeys(width, chapter.dojo);
    case "summary":
      return renderSummary(chapter.steps, view.history, chapter.lesson.recap, chapter.title, width);
    case "verdict": {
      const moveOn = chapter.dojo
        ? "If it does no harm, press s to set it aside."
        : `When you are happy with the code, press n to ${step.number === chapter.steps.length ? "finish the chapter" : "move on"}.`;
      const told = verdict
        ? renderVerdict(verdict, sectionOf(chapter.lesson, step), moveOn, page, room)
        : [paint.dim("Waiting for the tests…")];
      return stack(told, ...hints.map((hint) => renderHint(hint, page)));
    }
  }
}
