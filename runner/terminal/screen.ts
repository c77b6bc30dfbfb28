// The interactive loop's whole screen, as a pure function of its state and size.

import type { Step } from "../book/chapter.ts";
import { type Lesson, plainTitle, sectionOf } from "../book/lesson.ts";
import { isGreen, type Verdict } from "../coach/verdict.ts";
import type { Comparison } from "../desk/comparison.ts";
import type { Hint } from "../desk/hints.ts";
import type { History } from "../workspace/history.ts";
import { renderComparison } from "./diff.ts";
import { renderHeader } from "./header.ts";
import { renderMarkdown } from "./markdown.ts";
import { columns, paint, spread, stack, truncate, wrap } from "./paint.ts";
import { type Page, renderHint, renderSummary, renderText, renderVerdict } from "./verdict-view.ts";

export type View =
  | { name: "verdict" | "lesson" | "keys" }
  | { name: "diff"; comparisons: readonly Comparison[] }
  | { name: "summary"; history: History };

export interface ScreenState {
  chapter: { name: string; title: string; steps: readonly Step[]; lesson: Lesson };
  step: Step;
  view: View;
  /** Lines scrolled past. */
  scroll: number;
  verdict?: Verdict;
  /** Set once a run has gone on long enough to notice. */
  running: boolean;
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
  pageSize: number;
}

const KEYS = [
  ["h", "the next hint for the task at hand"],
  ["l", "the lesson, or back to the verdict"],
  ["e", "open the file and line at hand in your editor"],
  ["d", "compare your files with the reference"],
  ["n", "move on to the next step, once this one is green"],
  ["r", "run everything again"],
  ["g", "go back to the last green"],
  ["x", "restart this step, after a question"],
  ["u", "undo the last g or x"],
  ["↑ ↓", "scroll; space and b turn the page"],
  ["m", "the chapter menu"],
  ["q", "quit; you will resume here"],
] as const;

export function renderScreen(state: ScreenState, page: Page, height: number): Frame {
  const { chapter, step, verdict } = state;
  const { width } = page;
  const marks = state.runs
    .slice(-10)
    .map((passed) => (passed ? paint.green("✓") : paint.red("✗")))
    .join("");
  const position = { chapter: chapter.name, step, steps: chapter.steps.length, phase: verdict?.phase };
  const header = renderHeader(
    position,
    plainTitle(chapter.lesson, step),
    state.running ? paint.dim("running…") : (verdict?.list ? `${paint.dim(`cycle ${verdict.cycle}`)}    ` : "") + marks,
    width,
  );
  const said = state.question ? `${state.question} (y/n)` : (state.trouble ?? state.notice);
  const footer = [...(said ? renderText(said, page).map((line) => paint.yellow(line)) : []), keyLine(state, width)];

  const pageSize = Math.max(1, height - header.length - footer.length - 2);
  const body = renderBody(state, page, pageSize);
  const scroll = Math.max(0, Math.min(state.scroll, body.length - pageSize));
  const below = body.length - scroll - pageSize;
  const beyond = [scroll > 0 && `↑ ${scroll} above (b)`, below > 0 && `↓ ${below} more (space)`]
    .filter(Boolean)
    .join("   ");
  const lines = [
    ...header,
    "",
    ...body.slice(scroll, scroll + pageSize),
    beyond && spread("", paint.dim(beyond), width),
    ...footer,
  ];
  return { lines: lines.slice(0, height).map((line) => truncate(line, width)), scroll, pageSize };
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
      return wrap(columns(KEYS.map(([key, does]) => [paint.bold(key), does])).join("\n"), width, "     ");
    case "summary":
      return renderSummary(chapter.steps, view.history, chapter.lesson.recap, chapter.title, width);
    case "verdict": {
      const moveOn = `When you are happy with the code, press n to ${step.number === chapter.steps.length ? "finish the chapter" : "move on"}.`;
      const told = verdict
        ? renderVerdict(verdict, sectionOf(chapter.lesson, step), moveOn, page, room)
        : [paint.dim("Waiting for the tests…")];
      return stack(told, ...hints.map((hint) => renderHint(hint, page)));
    }
  }
}

/** The keys that matter now. When the line is too narrow, the least needed go first. */
function keyLine({ view, verdict }: ScreenState, width: number): string {
  const green = verdict && isGreen(verdict.task);
  const wanted =
    view.name === "summary"
      ? ["m menu", "l lesson"]
      : view.name !== "verdict"
        ? [view.name === "lesson" ? "enter see the tests" : "enter back", green ? "n next" : "h hint", "m menu"]
        : green
          ? ["n next", "l lesson", "d diff", "e edit", "m menu"]
          : ["h hint", "l lesson", "d diff", "e edit", "g back to green", "m menu"];
  const gap = width >= 60 ? "   " : "  ";
  const all = (): string[] => [...wanted, "? keys", "q quit"];
  while (wanted.length > 1 && all().join(gap).length > width) wanted.pop();
  return all()
    .map((entry) =>
      entry.replace(/^(\S+)(.*)/, (_whole, key: string, does: string) => paint.bold(key) + paint.dim(does)),
    )
    .join(gap);
}
