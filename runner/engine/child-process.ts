// One child, as the runner sees it: started ahead of need, given specs in turn, and killed when it misbehaves.
import { type ChildProcess, fork } from "node:child_process";
import { mkdirSync, rm } from "node:fs";
import { join } from "node:path";
import type { SerializedConfig } from "vitest";
import type { Files } from "../files/files.ts";
import { writeFolder } from "../files/folder.ts";
import { Refusal } from "../files/refusal.ts";
import { type Confinement, launchFor } from "./confinement.ts";
import { MEMORY_POLL_MS, residentMegabytes } from "./memory.ts";
import { MEMORY_LIMIT_MB, type Order, OUTPUT_LIMIT, SPEC_LIMIT_MS, type SpecOrder } from "./orders.ts";
import { packagesFolder } from "./packages.ts";
import type { Reaper } from "./reaping.ts";
import { emptyResult, type Report, reportSchema, type SpecResult, type Stop } from "./results.ts";

export interface ChildSetup {
  build: string;
  scratch: string;
  reaper: Reaper;
  config: Promise<SerializedConfig>;
  confinement?: Confinement;
}

/** How long after its own limit a child may stay silent before it counts as stuck in a loop. */
const GRACE_MS = 300;

export class Child {
  readonly #process: ChildProcess;
  readonly #scratch: string;
  readonly #ready: Promise<void>;
  #onReport: (report: Report) => void = () => undefined;
  #onExit: (how: string) => void = () => undefined;
  #stderr = "";
  #alive = true;
  #laidOut: { files: Files; root: string } | undefined;
  specsRun = 0;

  constructor({ build, scratch, reaper, config, confinement }: ChildSetup) {
    this.#scratch = scratch;
    const temp = join(scratch, "tmp");
    mkdirSync(temp, { recursive: true });
    this.#process = fork(join(build, "child.mjs"), [], {
      ...launchFor(build, scratch, temp, confinement),
      cwd: scratch,
      stdio: ["ignore", "ignore", "pipe", "ipc"],
      serialization: "advanced",
      // A process group of its own, so that whatever it starts can be killed with it.
      detached: process.platform !== "win32",
    });
    reaper.adopt(this.#process);
    this.#process.stderr?.setEncoding("utf8").on("data", (text: string) => {
      if (this.#stderr.length < OUTPUT_LIMIT) this.#stderr += text;
    });
    this.#process.on("message", (message) => {
      const report = reportSchema.safeParse(message);
      if (report.success) this.#onReport(report.data);
    });
    this.#process.on("error", (error) => this.#ended(error.message));
    this.#process.on("exit", (code, signal) => this.#ended(signal ? `signal ${signal}` : `exit code ${code}`));
    this.#ready = new Promise((resolve, reject) => {
      this.#onReport = () => resolve();
      this.#onExit = (how) =>
        reject(new Refusal(`The process that runs the tests could not start (${how}). ${/^\w*Error\b.*/m.exec(this.#stderr)?.[0] ?? ""}`));
      config.then((ready) => this.#send({ kind: "start", config: ready }), reject);
    });
    // A spare that is never used has nobody waiting for it.
    this.#ready.catch(() => undefined);
  }

  get alive(): boolean {
    return this.#alive;
  }

  async run(
    chapter: string,
    files: Files,
    job: Omit<SpecOrder, "kind" | "root" | "folder" | "packages">,
  ): Promise<SpecResult> {
    if (this.#laidOut?.files !== files) {
      const root = join(this.#scratch, String(this.specsRun));
      writeFolder(join(root, "chapters", chapter), files);
      this.#laidOut = { files, root };
    }
    const { root } = this.#laidOut;
    this.specsRun++;
    await this.#ready;
    const result = this.#supervise(job.limitMs);
    if (!this.#alive) this.#onExit("killed");
    this.#send({ kind: "spec", root, folder: join(root, "chapters", chapter), packages: packagesFolder, ...job });
    return result;
  }

  kill(): void {
    const { pid } = this.#process;
    if (!this.#alive || !pid) return;
    this.#alive = false;
    try {
      process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
    } catch {
      // It has gone already.
    }
  }

  #supervise(limitMs: number): Promise<SpecResult> {
    const started = performance.now();
    const heard = { output: "", flooded: false };
    let running: Pick<Stop, "test" | "line"> = {};
    return new Promise((resolve) => {
      const finish = (result: Partial<SpecResult>): void => {
        for (const timer of [silence, deadline, memory]) clearTimeout(timer);
        this.#onReport = this.#onExit = () => undefined;
        resolve({ ...emptyResult(), ...result, ...heard, milliseconds: performance.now() - started });
      };
      let done = false;
      const stop = (cause: Stop["cause"], detail?: string): void => {
        if (done) return;
        done = true;
        this.kill();
        finish({ stop: { cause, ...running, detail } });
      };
      let reports = 0;
      const silence = setTimeout(() => {
        // If this process was the busy one, the child's reports are waiting to be read.
        const before = reports;
        setImmediate(() => reports === before && stop("endless-loop"));
      }, limitMs + GRACE_MS);
      const deadline = setTimeout(stop, SPEC_LIMIT_MS, "too-slow");
      const memory = setInterval(async () => {
        if ((await residentMegabytes(this.#process.pid ?? 0)) > MEMORY_LIMIT_MB) stop("memory");
      }, MEMORY_POLL_MS);

      this.#onExit = (how) =>
        stop(
          /out of memory|invalid (array|table) (length|size)|invalid size/i.test(this.#stderr) ? "memory" : "exit",
          how,
        );
      this.#onReport = (report) => {
        if (report.kind === "progress") {
          reports++;
          running = { test: report.test, line: report.line };
          silence.refresh();
        } else if (report.kind === "output") heard.output = (heard.output + report.text).slice(0, OUTPUT_LIMIT);
        else if (report.kind === "flood") heard.flooded = true;
        else if (report.kind === "stalled") stop("never-settles");
        else if (report.kind === "result") {
          done = true;
          if (!report.reusable) this.kill();
          finish(report.result);
        }
      };
    });
  }

  #send(order: Order): void {
    if (this.#process.connected) this.#process.send(order, () => undefined);
  }

  #ended(how: string): void {
    this.kill();
    // Its last words on standard error may still be in the pipe.
    setTimeout(() => this.#onExit(how), 10);
    rm(this.#scratch, { recursive: true, force: true, maxRetries: 3 }, () => undefined);
  }
}
