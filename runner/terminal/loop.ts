// The interactive loop: saves and keys come in, and change the state that screen.ts draws.

import { join } from "node:path";
import type { Coach } from "../coach/coach.ts";
import type { Verdict } from "../coach/verdict.ts";
import { compareWithReference } from "../desk/comparison.ts";
import type { Desk } from "../desk/desk.ts";
import { needOf, nextHint } from "../desk/hints.ts";
import { Live } from "../desk/live.ts";
import { placeAtHand } from "../desk/place-at-hand.ts";
import { explainError } from "../files/refusal.ts";
import { Display, pageWidth } from "./display.ts";
import { scrollFor, worksHere } from "./keys.ts";
import { onVerdict, openingState, summaryOf } from "./loop-state.ts";
import { type Frame, renderScreen, type ScreenState, type View } from "./screen.ts";

export type Exit = "quit" | "menu";

/** A quicker run would only flicker if it were announced. */
const NOTICEABLE_MS = 250;
const BACKED_UP = "Your files were backed up first: u brings them back.";

export function runLoop(root: string, desk: Desk, coach: Coach): Promise<Exit> {
  return new Promise((resolve) => new Loop(root, desk, coach, resolve));
}

class Loop {
  readonly #root: string;
  readonly #desk: Desk;
  readonly #coach: Coach;
  readonly #live: Live;
  readonly #display: Display;
  readonly #onExit: (exit: Exit) => void;
  #state: ScreenState;
  #frame: Pick<Frame, "pageSize" | "scrolls"> = { pageSize: 1, scrolls: "scroll" };
  #slowRun: NodeJS.Timeout | undefined;
  /** Keys that wait for a verdict take their turns, so that a quick "nn" cannot jump a step. */
  #pending: Promise<void> = Promise.resolve();
  #closed = false;

  constructor(root: string, desk: Desk, coach: Coach, onExit: (exit: Exit) => void) {
    this.#root = root;
    this.#desk = desk;
    this.#coach = coach;
    this.#onExit = onExit;
    this.#state = openingState(desk);
    this.#live = new Live(desk, coach, {
      onStart: () => this.#started(),
      onOwnTests: (pass) => this.#heardEarly(pass),
      onProvisional: (verdict) => this.#judged(verdict),
      onVerdict: (verdict) => this.#judged(verdict),
      onTrouble: (trouble) => this.#settle({ trouble }),
    });
    this.#display = new Display(
      (key) => this.#press(key),
      () => this.#show({}),
    );
    this.#show({});
    this.#live.current();
  }

  #show(change: Partial<ScreenState>): void {
    if (this.#closed) return;
    const isNewStep = change.step !== undefined && change.step !== this.#state.step;
    const state = { ...this.#state, ...change, ...(isNewStep && { lessonScroll: 0 }) };
    const frame = renderScreen(
      state,
      { width: pageWidth(), root: this.#root },
      this.#display.height,
      process.stdout.columns,
    );
    this.#state = { ...state, scroll: frame.scroll, lessonScroll: frame.lessonScroll };
    this.#frame = frame;
    this.#display.draw(frame.lines);
  }

  #open(view: View, notice?: string): void {
    this.#show({ view, notice, scroll: 0 });
  }

  #started(): void {
    clearTimeout(this.#slowRun);
    this.#slowRun = setTimeout(() => this.#show({ running: true }), NOTICEABLE_MS);
    this.#heardEarly(undefined);
  }

  /** In a quick run this is never drawn, since it would only flicker. */
  #heardEarly(ownTestsPass: boolean | undefined): void {
    this.#state = { ...this.#state, ownTestsPass };
    if (this.#state.running) this.#show({});
  }

  #settle(change: Partial<ScreenState>): void {
    clearTimeout(this.#slowRun);
    this.#show({ running: false, ...change });
  }

  #judged(verdict: Verdict): void {
    this.#settle(onVerdict(this.#state, verdict, this.#desk));
  }

  #press(key: string): void {
    const { question } = this.#state;
    const { scrolls, pageSize } = this.#frame;
    const move = scrollFor(key, pageSize);
    if (key === "q" || (key === "m" && !question)) this.#close(key === "q" ? "quit" : "menu");
    else if (move !== undefined && !question) this.#show({ [scrolls]: this.#state[scrolls] + move });
    else {
      this.#pending = this.#pending
        .then(() => (this.#closed ? undefined : this.#act(key)))
        .catch((error) => this.#show({ notice: explainError(error) }));
    }
  }

  async #act(key: string): Promise<void> {
    const desk = this.#desk;
    const { view, question, step } = this.#state;
    const toggle = (other: () => View, name: View["name"]): void =>
      this.#open(view.name === name ? { name: "verdict" } : other());
    if (question) {
      this.#show({ question: undefined, notice: undefined });
      if (key === "y")
        this.#changed(
          { name: "lesson" },
          desk.restartStep()
            ? `Step ${step.number} starts again. ${BACKED_UP}`
            : "You are at the start of this step already.",
        );
    } else if (key === "return" || key === "enter" || key === "escape") this.#open({ name: "verdict" });
    else if (!worksHere(key, desk.chapter.dojo)) this.#unknown(key);
    else if (key === "s") await this.#dismiss();
    else if (key === "l") toggle(() => ({ name: "lesson" }), "lesson");
    else if (key === "?") toggle(() => ({ name: "keys" }), "keys");
    else if (key === "d") toggle(() => ({ name: "diff", comparisons: compareWithReference(desk) }), "diff");
    else if (key === "x") this.#show({ question: `Restart step ${step.number}? Your files will be backed up first.` });
    else if (key === "h") await this.#hint();
    else if (key === "e") await this.#edit();
    else if (key === "n") await this.#next();
    else if (key === "g") this.#backToGreen();
    else if (key === "u")
      this.#changed({ name: "verdict" }, desk.undo() ? "Your earlier files are back." : "There is nothing to undo.");
    else if (key === "r") {
      this.#open({ name: "verdict" });
      this.#coach.forget();
      this.#live.rerun();
    } else this.#unknown(key);
  }

  #unknown(key: string): void {
    if ([...key].length === 1)
      this.#show({ notice: `"${key}" does nothing here. ? lists the keys, and Ctrl+C quits.` });
  }

  /** Only the one that they are looking at, and not whichever a run in progress may bring. */
  #dismiss(): Promise<unknown> | undefined {
    const survivor = this.#state.view.name === "verdict" ? this.#state.verdict?.mutants?.survivors[0] : undefined;
    if (!survivor) return void this.#show({ notice: "There is no mutant on the screen to set aside." });
    this.#desk.dismiss(survivor);
    return this.#live.current();
  }

  async #edit(): Promise<void> {
    const [verdict, { findEditor }] = await Promise.all([this.#live.current(), import("./editor.ts")]);
    if (!verdict || this.#closed) return;
    const { file, line } = placeAtHand(this.#desk, verdict);
    const editor = findEditor();
    const open = (): Promise<void> => editor.open(join(this.#root, file), line);
    await (editor.needsTerminal ? this.#display.lend(open) : open());
    this.#show({ notice: editor.needsTerminal ? undefined : `Opened ${file}:${line}.` });
  }

  async #hint(): Promise<void> {
    const verdict = await this.#live.current();
    if (!verdict || this.#closed) return;
    // On green, the only hint is the refactoring, which the verdict shows.
    if (verdict.task === "refactor") return this.#open({ name: "verdict" });
    const hint = nextHint(this.#desk, needOf(verdict));
    const hints = [...this.#state.hints.filter(({ markdown }) => markdown !== hint.markdown), hint];
    this.#show({ view: { name: "verdict" }, hints, notice: undefined, scroll: Number.POSITIVE_INFINITY });
  }

  async #next(): Promise<void> {
    const verdict = await this.#live.current();
    if (!verdict || this.#closed) return;
    if (verdict.task === "done") this.#open(summaryOf(this.#desk));
    else if (verdict.task !== "refactor")
      this.#open({ name: "verdict" }, "Not yet: finish this step first. h gives a hint.");
    else {
      const notes = this.#desk.moveOn(verdict).join(" ");
      this.#changed(
        verdict.step.number === verdict.steps ? summaryOf(this.#desk) : { name: "lesson" },
        notes || undefined,
      );
    }
  }

  #backToGreen(): void {
    const changed = this.#desk.backToGreen();
    const notice = changed
      ? `Back at the last green. ${BACKED_UP}`
      : changed === false
        ? "Your code is as it was at the last green."
        : "There is no green to go back to yet.";
    this.#changed({ name: "verdict" }, notice);
  }

  /** After the runner itself has changed the folder. The notice stays up through the verdict that follows. */
  #changed(view: View, notice: string | undefined): void {
    const step = this.#desk.step();
    this.#show({
      step,
      view,
      notice,
      scroll: 0,
      verdict: undefined,
      hints: [],
      runs: step === this.#state.step ? this.#state.runs : [],
    });
    this.#live.rerun();
  }

  #close(exit: Exit): void {
    this.#closed = true;
    clearTimeout(this.#slowRun);
    this.#live.stop();
    this.#display.close();
    this.#onExit(exit);
  }
}
