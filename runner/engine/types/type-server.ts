// The process behind TypeScript's API. It can die, or get stuck on a pathological type, and must then be replaced.
import { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { API } from "typescript/async";
import { packageRoot } from "../../home.js";
import type { OrphanGuard } from "../processes/orphan-guard.ts";

export class TypeServer {
  readonly api = new API({ cwd: packageRoot });
  readonly #waiting = new Set<(error: Error) => void>();
  #process: ChildProcess | undefined;
  #dead = false;

  constructor(guard: OrphanGuard) {
    // The compiler is written in Go, and by default spends a third of a small check on collecting garbage.
    // The API takes no environment, so ours holds the setting until the process exists.
    const lent = process.env.GOGC === undefined;
    if (lent) process.env.GOGC = "200";
    // The API keeps its process to itself, so it is caught as Node creates it.
    const created = (message: unknown): void => {
      const child = message instanceof Object && "process" in message ? message.process : undefined;
      queueMicrotask(() => {
        if (this.#process || !(child instanceof ChildProcess) || !child.spawnargs?.includes("--api")) return;
        unsubscribe("child_process", created);
        if (lent) delete process.env.GOGC;
        this.#process = child;
        guard.adopt(child);
        child.stdin?.on("error", () => this.kill());
        child.once("exit", () => this.kill());
        if (this.#dead) this.kill();
      });
    };
    subscribe("child_process", created);
  }

  get dead(): boolean {
    return this.#dead;
  }

  /** Rejects if the server dies or takes too long. The API alone would wait for ever. */
  within<T>(limitMs: number, request: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.kill(), limitMs);
      const fail = (error: Error): void => {
        clearTimeout(timer);
        reject(error);
      };
      this.#waiting.add(fail);
      request.then(resolve, reject).finally(() => {
        clearTimeout(timer);
        this.#waiting.delete(fail);
      });
    });
  }

  kill(): void {
    this.#dead = true;
    this.#process?.kill("SIGKILL");
    for (const fail of this.#waiting) fail(new Error("The type checker stopped."));
    this.#waiting.clear();
  }
}
