// Takes over the terminal, and gives it back on every way out.

import { emitKeypressEvents, type Key } from "node:readline";
import { latinKey } from "./key-layouts.ts";

const ENTER = "\u001b[?1049h\u001b[?25l";
const LEAVE = "\u001b[0m\u001b[?25h\u001b[?1049l";
const MAX_WIDTH = 100;

export const isInteractive = (): boolean => Boolean(process.stdin.isTTY && process.stdout.isTTY);

/** A dumb terminal takes keys, but cannot move its cursor. Frames are printed one after another instead. */
export const isDumb = (): boolean => process.env.TERM === "dumb";

export function pageWidth(): number {
  return Math.max(20, Math.min(process.stdout.columns || Number(process.env.COLUMNS) || 80, MAX_WIDTH));
}

export class Display {
  readonly #onKey: (key: string) => void;
  readonly #onResize: () => void;
  #last = "";
  #lent = false;

  constructor(onKey: (key: string) => void, onResize: () => void) {
    this.#onKey = onKey;
    this.#onResize = onResize;
    emitKeypressEvents(process.stdin);
    this.#open();
  }

  /** Gives the terminal to another program for a while. */
  async lend<T>(use: () => Promise<T>): Promise<T> {
    this.close();
    this.#lent = true;
    try {
      return await use();
    } finally {
      this.#lent = false;
      this.#open();
    }
  }

  #open(): void {
    process.stdin.on("keypress", this.#keypress).on("end", this.#hangUp).on("error", this.#hangUp);
    process.stdout.on("resize", this.#redraw);
    process.on("exit", this.#leave).on("SIGCONT", this.#enter);
    this.#enter();
  }

  get height(): number {
    return isDumb() ? Number.POSITIVE_INFINITY : process.stdout.rows || 24;
  }

  draw(lines: readonly string[]): void {
    if (this.#lent) return;
    // Clearing each line before it is written spares a full last column, which clearing after it would eat.
    const frame = isDumb()
      ? `\n${lines.join("\n")}\n`
      : `\u001b[H${lines.map((line) => `\u001b[2K${line}`).join("\r\n")}${lines.length < this.height ? "\r\n\u001b[J" : ""}`;
    if (frame !== this.#last) process.stdout.write(frame);
    this.#last = frame;
  }

  close(): void {
    process.stdin.off("keypress", this.#keypress).off("end", this.#hangUp).off("error", this.#hangUp).pause();
    process.stdout.off("resize", this.#redraw);
    process.off("exit", this.#leave).off("SIGCONT", this.#enter);
    this.#leave();
  }

  readonly #enter = (): void => {
    process.stdin.setRawMode(true).resume();
    if (!isDumb()) process.stdout.write(ENTER);
    if (this.#last) this.#redraw();
  };

  readonly #leave = (): void => {
    if (!isDumb()) process.stdout.write(LEAVE);
    if (!process.stdin.destroyed) process.stdin.setRawMode(false);
  };

  readonly #redraw = (): void => {
    this.#last = "";
    this.#onResize();
  };

  readonly #hangUp = (): void => process.exit(0);

  /** In raw mode the control keys send no signals, so their usual meanings are supplied here. */
  readonly #keypress = (text: string | undefined, key: Key): void => {
    if (!key.ctrl) this.#onKey(key.name ?? latinKey(text ?? ""));
    else if (key.name === "c") process.exit(130);
    else if (key.name === "d") this.#onKey("q");
    else if (key.name === "l") this.#redraw();
    else if (key.name === "z" && process.platform !== "win32") {
      this.#leave();
      process.kill(0, "SIGTSTP");
    }
  };
}
