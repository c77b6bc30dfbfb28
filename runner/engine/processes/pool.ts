// Hands each run a child that has already started and has never seen anyone's code.
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { Child, type ChildSetup } from "./child-process.ts";

/** After this many specs, a child has gathered enough garbage to be worth replacing. */
const WORN_OUT = 100;

export class Pool {
  readonly #setup: ChildSetup;
  readonly #children = new Set<Child>();
  #spare: Child | undefined;
  #closed = false;

  constructor(setup: ChildSetup) {
    this.#setup = setup;
  }

  /** Starts the next child now, unless one is waiting already. */
  prepare(): void {
    if (!this.#closed && !this.#spare?.alive) this.#spare = this.#start();
  }

  take(fresh = false): Child {
    if (fresh && this.#spare?.specsRun) this.#spare.kill();
    const child = this.#spare?.alive ? this.#spare : this.#start();
    this.#spare = undefined;
    return child;
  }

  /** False if the child is not wanted again. */
  giveBack(child: Child): boolean {
    if (this.#spare?.alive || child.specsRun > WORN_OUT) return false;
    this.#spare = child;
    return true;
  }

  close(): void {
    this.#closed = true;
    for (const child of this.#children) child.kill();
  }

  #start(): Child {
    if (this.#closed) throw new Error("The engine has been closed.");
    for (const child of this.#children) if (!child.alive) this.#children.delete(child);
    const child = new Child({ ...this.#setup, scratch: mkdtempSync(join(this.#setup.scratch, "run-")) });
    this.#children.add(child);
    return child;
  }
}
