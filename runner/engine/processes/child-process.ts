// One child, as the runner sees it: started ahead of need, given specs in turn, and killed when it misbehaves.
import { type ChildProcess, fork } from "node:child_process";
import { closeSync, mkdirSync, openSync, rm } from "node:fs";
import { join } from "node:path";
import type { SerializedConfig } from "vitest";
import type { Files } from "../../files/files.ts";
import { writeFolder } from "../../files/folder.ts";
import { Refusal } from "../../files/refusal.ts";
import type { Request, SpecRequest } from "../child/requests.ts";
import { OUTPUT_LIMIT } from "../limits.ts";
import { packagesFolder } from "../packages.ts";
import { emptyResult, type Report, reportSchema, type SpecResult } from "../results.ts";
import { type Confinement, launchFor } from "./confinement.ts";
import type { OrphanGuard } from "./orphan-guard.ts";
import { supervise } from "./supervision.ts";

export interface ChildSetup {
  build: string;
  scratch: string;
  guard: OrphanGuard;
  config: Promise<SerializedConfig>;
  confinement?: Confinement;
}

const OUT_OF_MEMORY = /out of memory|invalid (array |table )?(length|size)/i;

const remove = (folder: string): void => rm(folder, { recursive: true, force: true, maxRetries: 3 }, () => undefined);

export class Child {
  readonly #progressFile: number;
  readonly #process: ChildProcess;
  readonly #scratch: string;
  readonly #ready: Promise<void>;
  #onReport: (report: Report) => void = () => undefined;
  #onExit: (how: string) => void = () => undefined;
  #stderr = "";
  #alive = true;
  #buried = false;
  #laidOut: { files: Files; root: string; previous?: string } | undefined;
  specsRun = 0;

  constructor({ build, scratch, guard, config, confinement }: ChildSetup) {
    this.#scratch = scratch;
    const temp = join(scratch, "tmp");
    mkdirSync(temp, { recursive: true });
    this.#progressFile = openSync(join(scratch, "progress"), "w+");
    this.#process = fork(join(build, "child.mjs"), [], {
      ...launchFor(build, scratch, temp, confinement),
      cwd: scratch,
      stdio: ["ignore", "ignore", "pipe", "ipc", this.#progressFile],
      serialization: "advanced",
      // A process group of its own, so that whatever it starts can be killed with it.
      detached: process.platform !== "win32",
    });
    guard.adopt(this.#process);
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
        reject(
          new Refusal(
            `The process that runs the tests could not start (${how}). ${/^\w*Error\b.*/m.exec(this.#stderr)?.[0] ?? ""}`,
          ),
        );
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
    job: Omit<SpecRequest, "kind" | "root" | "folder" | "packages">,
  ): Promise<SpecResult> {
    if (this.#laidOut?.files !== files) {
      const root = join(this.#scratch, String(this.specsRun));
      writeFolder(join(root, "chapters", chapter), files);
      // The last folder is still the child's working one, which Windows would not let go of.
      if (this.#laidOut?.previous) remove(this.#laidOut.previous);
      this.#laidOut = { files, root, previous: this.#laidOut?.root };
    }
    const { root } = this.#laidOut;
    this.specsRun++;
    await this.#ready;
    if (!this.#alive) return { ...emptyResult(), stop: { cause: "exit", detail: "it had already ended" } };
    const { result, hear, stop } = supervise(
      { pid: this.#process.pid ?? 0, progressFile: this.#progressFile, kill: () => this.kill() },
      job.limitMs,
    );
    this.#onReport = hear;
    this.#onExit = (how) => stop(OUT_OF_MEMORY.test(this.#stderr) ? "memory" : "exit", how);
    this.#send({ kind: "spec", root, folder: join(root, "chapters", chapter), packages: packagesFolder, ...job });
    return result;
  }

  kill(): void {
    const { pid } = this.#process;
    const wasAlive = this.#alive;
    this.#alive = false;
    if (!wasAlive || !pid) return;
    try {
      process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
    } catch {
      // It has gone already.
    }
  }

  #send(request: Request): void {
    if (this.#process.connected) this.#process.send(request, () => undefined);
  }

  #ended(how: string): void {
    if (this.#buried) return;
    this.#buried = true;
    this.kill();
    // Its last words on standard error may still be in the pipe.
    setTimeout(() => {
      this.#onExit(how);
      closeSync(this.#progressFile);
      remove(this.#scratch);
    }, 10);
  }
}
