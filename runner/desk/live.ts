// Keeps a verdict up to date with a learner's folder. A newer save cancels the run for an older one.

import type { Coach } from "../coach/coach.ts";
import type { Verdict } from "../coach/verdict.ts";
import { type Files, fingerprint, sharingWith } from "../files/files.ts";
import { explainError } from "../files/refusal.ts";
import { watchFolder } from "../workspace/watch.ts";
import type { Desk } from "./desk.ts";

export interface Listener {
  onStart?(): void;
  /** Their own tests have run. Ours, the checks and the types may be still to come. */
  onOwnTests?(pass: boolean): void;
  /** Their tests pass, and the mutants are still to come. */
  onProvisional?(verdict: Verdict): void;
  onVerdict(verdict: Verdict, files: Files): void;
  /** The folder could not be judged, or the verdict not recorded. The next save tries again. */
  onTrouble(message: string): void;
}

export interface LiveOptions {
  /** True for the UI, which must leave no trace in the journal, and shows the result of every spec. */
  onlooker?: boolean;
  /** True to answer a save that changed nothing, too. */
  everySave?: boolean;
  pollMs?: number;
}

interface Attempt {
  key: string;
  abort: AbortController;
  result: Promise<Verdict | undefined>;
  settled: boolean;
}

export class Live {
  readonly #desk: Desk;
  readonly #coach: Coach;
  readonly #listener: Listener;
  readonly #onlooker: boolean;
  readonly #stopWatching: () => void;
  #files: Files = new Map();
  #attempt: Attempt | undefined;
  #trouble: string | undefined;

  constructor(
    desk: Desk,
    coach: Coach,
    listener: Listener,
    { onlooker = false, everySave = false, pollMs }: LiveOptions = {},
  ) {
    this.#desk = desk;
    this.#coach = coach;
    this.#listener = listener;
    this.#onlooker = onlooker;
    this.#stopWatching = watchFolder(desk.folder, (change) => this.#refresh(everySave && change === "saved"), pollMs);
  }

  /** The verdict on the folder as it is now, however many saves arrive while it is awaited. */
  async current(): Promise<Verdict | undefined> {
    for (;;) {
      this.#refresh(false);
      const attempt = this.#attempt;
      const verdict = await attempt?.result;
      if (attempt === this.#attempt) return verdict;
    }
  }

  rerun(): void {
    this.#cancel();
    this.#refresh(true);
  }

  stop(): void {
    this.#stopWatching();
    this.#attempt?.abort.abort();
  }

  #cancel(): void {
    this.#attempt?.abort.abort();
    this.#attempt = undefined;
  }

  #refresh(saved: boolean): void {
    try {
      const files = sharingWith(this.#files, this.#desk.files());
      this.#files = files;
      const key = `${fingerprint(files)} ${this.#desk.finished()} ${this.#desk.dismissed().length}`;
      if (key === this.#attempt?.key && !(saved && this.#attempt.settled)) return;
      this.#cancel();
      this.#trouble = undefined;
      const abort = new AbortController();
      const attempt: Attempt = { key, abort, settled: false, result: this.#judge(files, abort.signal) };
      this.#attempt = attempt;
      attempt.result.then(() => {
        attempt.settled = true;
      });
      this.#listener.onStart?.();
    } catch (error) {
      this.#cancel();
      this.#report(error);
    }
  }

  async #judge(files: Files, signal: AbortSignal): Promise<Verdict | undefined> {
    let verdict: Verdict | undefined;
    try {
      const onProvisional = (early: Verdict): void => {
        this.#listener.onProvisional?.(early);
        // A save may cancel the rest, and this green must still count.
        if (!this.#onlooker) this.#desk.record(early, files);
      };
      const onOwnTests = (pass: boolean): void => {
        if (!signal.aborted) this.#listener.onOwnTests?.(pass);
      };
      verdict = await this.#desk.judge(this.#coach, files, {
        signal,
        everySpec: this.#onlooker,
        onOwnTests,
        onProvisional,
      });
      signal.throwIfAborted();
      this.#listener.onVerdict(verdict, files);
      if (!this.#onlooker) this.#desk.record(verdict, files);
    } catch (error) {
      if (!signal.aborted) this.#report(error);
    }
    return verdict;
  }

  #report(error: unknown): void {
    const message = explainError(error);
    if (message !== this.#trouble) this.#listener.onTrouble(message);
    this.#trouble = message;
  }
}
