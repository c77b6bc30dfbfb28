// One child, as the runner sees it: started ahead of need, given specs in turn, and killed when it misbehaves.
import { type ChildProcess, fork } from "node:child_process";
import { closeSync, mkdirSync, openSync, rm } from "node:fs";
import { join } from "node:path";
import type { SerializedConfig } from "vitest";
import type { Files } from "../../files/files.ts";
import { writeFolder } from "../../files/folder.ts";
import { MachineTrouble } from "../../files/refusal.ts";
import type { ChildJob, Request } from "../child/requests.ts";
import { OUTPUT_LIMIT } from "../limits.ts";
import { emptyResult, type Report, reportSchema, type SpecResult } from "../results.ts";
import { type Confinement, launchFor } from "./confinement.ts";
import { killTree } from "./kill-tree.ts";
import type { OrphanGuard } from "./orphan-guard.ts";
import type { Rehearsal } from "./rehearsal.ts";
import { type Supervision, supervise } from "./supervision.ts";

export interface ChildSetup {
  build: string;
  scratch: string;
  packages: readonly string[];
  guard: OrphanGuard;
  config: Promise<SerializedConfig>;
  confinement?: Confinement;
  /** Modules that recent specs have imported. */
  imports: ReadonlySet<string>;
}

type State =
  | { name: "starting"; ready(): void; failed(error: unknown): void }
  | { name: "idle" }
  | { name: "running"; supervision: Supervision }
  /** Killed or found dead. `interrupted` is the state that it was in, whose caller may still be waiting. */
  | { name: "ending"; interrupted: State }
  | { name: "ended" };

const OUT_OF_MEMORY = /out of memory|invalid (array |table )?(length|size)/i;
/** Its last words on standard error may still be in the pipe when it exits. */
const LAST_WORDS_MS = 10;
/** By then the verdict is usually out. */
const TIDY_AFTER_MS = 300;

const remove = (folder: string): void => rm(folder, { recursive: true, force: true, maxRetries: 3 }, () => undefined);

export class Child {
  readonly #setup: ChildSetup;
  readonly #progressFile: number;
  readonly #process: ChildProcess;
  readonly #ready: Promise<void>;
  #state: State = { name: "idle" };
  #stderr = "";
  #laidOut: { files: Files; root: string; previous?: string } | undefined;
  #layouts = 0;
  /** Until the child is wanted, or has begun on it. */
  #rehearsal: Rehearsal | undefined;
  #rehearsing: Promise<void> | undefined;
  #wanted = false;
  specsRun = 0;

  constructor(setup: ChildSetup, rehearsal?: Rehearsal) {
    const { build, scratch, guard, config, confinement } = setup;
    this.#setup = setup;
    this.#rehearsal = rehearsal;
    const temp = join(scratch, "tmp");
    mkdirSync(temp, { recursive: true });
    this.#progressFile = openSync(join(scratch, "progress"), "w+");
    this.#process = fork(join(build, "child.mjs"), [], {
      ...launchFor({ ...setup, temp }, confinement),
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
    this.#process.on("message", (message) => this.#hear(reportSchema.safeParse(message).data));
    this.#process.on("error", (error) => this.#exited(error.message));
    this.#process.on("exit", (code, signal) => this.#exited(signal ? `signal ${signal}` : `exit code ${code}`));
    this.#ready = new Promise((ready, failed) => {
      this.#state = { name: "starting", ready, failed };
      config.then(
        (loaded) =>
          this.#send({
            kind: "start",
            config: loaded,
            practice: { imports: [...setup.imports], packages: setup.packages },
          }),
        failed,
      );
    });
    // A spare that is never used has nobody waiting for it.
    this.#ready.catch(() => undefined);
  }

  get alive(): boolean {
    return this.#state.name !== "ending" && this.#state.name !== "ended";
  }

  get idle(): boolean {
    return this.#state.name === "idle" || (this.alive && this.#rehearsing !== undefined);
  }

  /** Resolves once it has stopped rehearsing. If the rehearsal went wrong, it is no longer alive by then. */
  async claim(): Promise<void> {
    this.#wanted = true;
    await this.#rehearsing;
  }

  /** Call `claim` first. */
  async run(job: ChildJob): Promise<SpecResult> {
    const shared = this.specsRun++ > 0;
    return { ...(await this.#run(job)), shared };
  }

  #rehearse(): void {
    const run = async (job: ChildJob): Promise<SpecResult | undefined> => {
      const result = await this.#run({ ...job, request: { ...job.request, rehearsal: true } });
      return this.alive ? result : undefined;
    };
    this.#rehearsing = this.#rehearsal
      ?.hold(run, () => this.#wanted || !this.alive)
      .catch(() => false)
      .then((sound) => {
        if (!sound) this.kill();
        this.#rehearsing = undefined;
      });
    this.#rehearsal = undefined;
  }

  async #run({ chapter, files, request }: ChildJob): Promise<SpecResult> {
    const root = this.#layOut(chapter, files);
    await this.#ready;
    if (!this.alive) return { ...emptyResult(), stop: { cause: "exit", detail: "it had already ended" } };
    const supervision = supervise(
      {
        pid: this.#process.pid ?? 0,
        wrapped: this.#setup.confinement?.sandbox !== undefined,
        progressFile: this.#progressFile,
        kill: () => this.kill(),
      },
      request.limitMs,
    );
    this.#state = { name: "running", supervision };
    this.#send({
      kind: "spec",
      root,
      folder: join(root, "chapters", chapter),
      packages: this.#setup.packages,
      ...request,
    });
    const result = await supervision.result;
    if (this.alive) this.#state = { name: "idle" };
    return result;
  }

  kill(): void {
    if (!this.alive) return;
    const interrupted = this.#state;
    const { pid, exitCode } = this.#process;
    this.#state = { name: "ending", interrupted };
    // On Windows, finding its descendants costs a process. One that is at rest has none, and a dead one's id is free.
    if (process.platform === "win32" && (interrupted.name !== "running" || exitCode !== null)) this.#process.kill();
    else if (pid) killTree(pid);
  }

  #layOut(chapter: string, files: Files): string {
    if (this.#laidOut?.files === files) return this.#laidOut.root;
    const root = join(this.#setup.scratch, String(this.#layouts++));
    writeFolder(join(root, "chapters", chapter), files);
    // The last folder is still the child's working one, which Windows would not let go of.
    if (this.#laidOut?.previous) setTimeout(remove, TIDY_AFTER_MS, this.#laidOut.previous).unref();
    this.#laidOut = { files, root, previous: this.#laidOut?.root };
    return root;
  }

  #send(request: Request): void {
    if (this.#process.connected) this.#process.send(request, () => undefined);
  }

  #hear(report: Report | undefined): void {
    const state = this.#state.name === "ending" ? this.#state.interrupted : this.#state;
    if (report && state.name === "running") state.supervision.hear(report);
    else if (report?.kind === "ready" && this.#state.name === "starting") {
      this.#state.ready();
      this.#state = { name: "idle" };
    } else if (report?.kind === "practised" && !this.#wanted) this.#rehearse();
  }

  #exited(how: string): void {
    this.kill();
    setTimeout(() => {
      if (this.#state.name !== "ending") return;
      const { interrupted } = this.#state;
      this.#state = { name: "ended" };
      if (interrupted.name === "running")
        interrupted.supervision.stop(OUT_OF_MEMORY.test(this.#stderr) ? "memory" : "exit", how);
      if (interrupted.name === "starting") {
        const cause = /^\w*Error\b.*/m.exec(this.#stderr)?.[0] ?? "";
        interrupted.failed(new MachineTrouble(`The process that runs the tests could not start (${how}). ${cause}`));
      }
      closeSync(this.#progressFile);
      remove(this.#setup.scratch);
    }, LAST_WORDS_MS);
  }
}
