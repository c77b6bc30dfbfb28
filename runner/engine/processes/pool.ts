// Hands each run a child that has already started and has never seen a learner's code, and a helper that may have.
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { Child, type ChildSetup } from "./child-process.ts";
import type { Rehearsal } from "./rehearsal.ts";

/** After this many specs, a child has gathered enough garbage to be worth replacing. */
const WORN_OUT = 100;

export class Pool {
  readonly #setup: ChildSetup;
  readonly #children = new Set<Child>();
  #spares: Child[] = [];
  /** Code that a process has run before runs faster, so a clean helper stays from one run to the next. */
  #helper: Child | undefined;
  #closed = false;

  constructor(setup: ChildSetup) {
    this.#setup = setup;
  }

  /** Starts children now, until `count` are waiting. The helper is one of them. */
  prepare(count = 1, rehearsal?: Rehearsal): void {
    this.#spares = this.#spares.filter(({ alive }) => alive);
    while (!this.#closed && this.#spares.length + Number(this.#helper?.alive ?? false) < count)
      this.#spares.push(this.#start(rehearsal));
  }

  /** Whether a second child could begin on a spec at once. */
  get canHelp(): boolean {
    return this.#helper?.idle === true || this.#spares.filter(({ idle }) => idle).length > 1;
  }

  takeHelper(): Child {
    const helper = this.#helper;
    this.#helper = undefined;
    return helper?.alive ? helper : this.take();
  }

  /** False if the child is not wanted again. */
  keepHelper(child: Child): boolean {
    if (this.#helper?.alive || !child.idle || child.specsRun > WORN_OUT) return false;
    this.#helper = child;
    return true;
  }

  dismissHelper(): void {
    this.#helper?.kill();
  }

  take(fresh = false): Child {
    for (const spare of this.#spares) if (fresh && spare.specsRun > 0) spare.kill();
    this.#spares = this.#spares.filter(({ alive }) => alive);
    return this.#spares.shift() ?? this.#start();
  }

  /** False if the child is not wanted again. */
  giveBack(child: Child): boolean {
    if (this.#spares.some(({ alive }) => alive) || child.specsRun > WORN_OUT) return false;
    this.#spares = [child];
    return true;
  }

  close(): void {
    this.#closed = true;
    for (const child of this.#children) child.kill();
  }

  #start(rehearsal?: Rehearsal): Child {
    if (this.#closed) throw new Error("The engine has been closed.");
    for (const child of this.#children) if (!child.alive) this.#children.delete(child);
    const child = new Child({ ...this.#setup, scratch: mkdtempSync(join(this.#setup.scratch, "run-")) }, rehearsal);
    this.#children.add(child);
    return child;
  }
}
