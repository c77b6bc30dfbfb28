// Runs specs and the type checker. Nothing outside this folder knows how.

import { availableParallelism } from "node:os";
import { join } from "node:path";
import { compile } from "../compile.js";
import { tidyAway } from "../files/busy.js";
import { type Files, textOf } from "../files/files.ts";
import { reachableFrom } from "../files/reach.ts";
import { explainError, MachineTrouble } from "../files/refusal.ts";
import { packageRoot } from "../home.js";
import type { ChildJob, Mutation } from "./child/requests.ts";
import { importsWorthLoading } from "./child/warm-up.ts";
import type { Compiler } from "./compile/compiler.ts";
import { TEST_LIMIT_MS } from "./limits.ts";
import { libraryPaths, packageFolders } from "./packages.ts";
import type { Child } from "./processes/child-process.ts";
import { startOrphanGuard } from "./processes/orphan-guard.ts";
import { Pool } from "./processes/pool.ts";
import { Rehearsal } from "./processes/rehearsal.ts";
import { sandboxWorks } from "./processes/sandbox.ts";
import type { SpecResult, TypeFault } from "./results.ts";
import { makeScratch } from "./scratch.ts";
import type * as Sources from "./sources.ts";
import { withTestLines } from "./test-lines.ts";

export interface SpecJob {
  chapter: { name: string; commands: readonly string[]; packages?: readonly string[] };
  files: Files;
  spec: string;
  /** How long one test may take. */
  limitMs?: number;
  /** Stop at the first test that fails. */
  bail?: boolean;
  /** Names of tests to leave out. */
  skip?: readonly string[];
  /** Run it in a process that has run no other spec. */
  fresh?: boolean;
  mutation?: Mutation;
  /** A spec of the book's that runs once on these files. Only those that it can reach are put on the disk. */
  ours?: boolean;
}

/** The specs behind one verdict, all of one chapter. They run one at a time, and are cleaned up after. */
export interface Run {
  spec(job: SpecJob): Promise<SpecResult>;
}

export interface Engine {
  /**
   * `beside` runs specs in a second process, if one is standing by. That one may have served earlier runs, and been
   * cleaned since. What it has not finished by the end is dropped.
   */
  run<T>(work: (run: Run, beside?: Run) => Promise<T>, signal?: AbortSignal): Promise<T>;
  /** Names a spec of ours, on our code, that is like those of the next run. Waiting children warm up on it. */
  rehearse(job: SpecJob | undefined): void;
  /** Ends the process that is kept from one run to the next. */
  forget(): void;
  /** Lets files that will soon be run be compiled while a child is busy with others. */
  compileAhead(files: readonly Files[]): void;
  checkTypes(files: Files, wanted?: (path: string) => boolean): Promise<TypeFault[] | "gave-up">;
  /** Whether confined children run in bubblewrap, as well as under Node's flags. */
  sandboxed: boolean;
  sources: Promise<typeof Sources>;
  /** A folder that is removed when the runner ends, however it ends. */
  scratch: string;
  close(): Promise<void>;
}

export interface EngineOptions {
  /** The workbook. Scratch space goes in its .kata folder. */
  root: string;
  /**
   * What follows a run. "start-spare": fresh children, ready for the next save. "nothing": for a single verdict.
   * "reuse": the same child while it stays clean, for an author's hundreds of runs in a row.
   */
  afterRun?: "start-spare" | "nothing" | "reuse";
  /** For other people's code: bubblewrap where it works, Node's permission flags, and a scrubbed environment. */
  confined?: boolean;
}

interface Lane {
  child?: Child;
  busy?: boolean;
}

const SPARES = Math.min(2, availableParallelism());

export async function startEngine({
  root,
  afterRun = "start-spare",
  confined = false,
}: EngineOptions): Promise<Engine> {
  const build = await compile(packageRoot).catch(() => compile(root));
  const scratch = makeScratch(root);
  const packages = packageFolders(root);
  const guard = startOrphanGuard(join(build, "guard.mjs"), scratch);

  // The first child, the type checker and Vitest all take a while to load, so they load side by side.
  const checker = import("./types/type-checker.ts").then(({ TypeChecker }) => new TypeChecker(guard, packages));
  const compiler: Promise<Compiler> = checker
    .then(() => import("./compile/compiler.ts"))
    .then((loaded) => loaded.startCompiler(scratch))
    .catch((error: unknown) => {
      throw new MachineTrouble(`Vitest could not start. ${explainError(error).split("\n")[0]}`);
    });
  const imports = new Set<string>();
  const setup = { build, scratch, packages, guard, imports, config: compiler.then(({ config }) => config) };
  const libraries = confined ? libraryPaths(packages) : [];
  const sandbox = confined && sandboxWorks(scratch) ? { hidden: [root, packageRoot] } : undefined;
  const usual = new Pool({
    ...setup,
    confinement: confined ? { childProcesses: false, libraries, sandbox } : undefined,
  });
  const spawning = confined ? new Pool({ ...setup, confinement: { childProcesses: true, libraries, sandbox } }) : usual;
  const sources = compiler.then(() => import("./sources.ts"));
  for (const part of [setup.config, sources]) part.catch(() => undefined);
  const rehearsal = new Rehearsal();
  usual.prepare();

  const forChild = async (job: SpecJob): Promise<ChildJob> => {
    const { chapter, files, spec, limitMs = TEST_LIMIT_MS, bail = false, skip = [], mutation, ours } = job;
    const reached = reachableFrom(spec, files);
    const modules = await (await compiler).compile(reached);
    const source = textOf(files, spec) ?? "";
    return {
      chapter: chapter.name,
      files: ours ? reached : files,
      request: { spec, source, modules, limitMs, bail, skip, mutation, allowed: chapter.packages },
    };
  };

  return {
    async run(work, signal) {
      const lanes: [Lane, Lane] = [{}, {}];
      let pool = usual;
      let ended = false;
      const abandon = (): void => {
        for (const { child } of lanes) child?.kill();
      };
      const stopIfOver = (): void => {
        signal?.throwIfAborted();
        if (ended) throw new Error("The run has ended.");
      };
      const runIn = (lane: Lane): Run => ({
        async spec(asked) {
          const job = await forChild(asked);
          const { modules, spec, source } = job.request;
          if (afterRun === "start-spare")
            for (const module of modules.values())
              for (const name of "code" in module ? importsWorthLoading(module.code) : []) imports.add(name);
          stopIfOver();
          const { fresh, chapter } = asked;
          pool = chapter.commands.length > 0 ? spawning : usual;
          if (fresh && lane.child?.specsRun) lane.child.kill();
          lane.busy = true;
          while (!lane.child?.alive) {
            lane.child = lane === lanes[1] && !fresh ? pool.takeHelper() : pool.take(fresh);
            await lane.child.claim();
            stopIfOver();
          }
          const result = await lane.child.run(job).finally(stopIfOver);
          lane.busy = false;
          rehearsal.note(job, result);
          return withTestLines(result, spec, source);
        },
      });
      signal?.addEventListener("abort", abandon);
      try {
        return await work(runIn(lanes[0]), usual.canHelp ? runIn(lanes[1]) : undefined);
      } finally {
        ended = true;
        signal?.removeEventListener("abort", abandon);
        for (const lane of lanes)
          if (lane.child && afterRun === "reuse" && pool.giveBack(lane.child)) lane.child = undefined;
        const [, second] = lanes;
        if (second.child && !second.busy && afterRun === "start-spare" && pool.keepHelper(second.child))
          second.child = undefined;
        // Forking takes a few milliseconds, which belong after the verdict is on the screen.
        setImmediate(() => {
          abandon();
          if (afterRun !== "start-spare") return;
          // On Windows, a compiler that outlives a killed runner by a moment would make the scratch folder again.
          if (!confined && process.platform !== "win32")
            checker.then((ready) => ready.collectGarbage(scratch)).catch(() => undefined);
          try {
            pool.prepare(SPARES, rehearsal);
          } catch {
            // The next run starts its own child, and reports the trouble if it lasts.
          }
        });
      }
    },
    rehearse(job) {
      rehearsal.job = job && (() => forChild({ ...job, ours: true }));
    },
    forget: () => usual.dismissHelper(),
    compileAhead(files) {
      // Whatever goes wrong here goes wrong again when the files are needed, and is reported then.
      compiler
        .then(async (ready) => {
          for (const some of files) await ready.compile(some);
        })
        .catch(() => undefined);
    },
    checkTypes: async (files, wanted = () => true) => (await checker).check(files, wanted),
    sandboxed: sandbox !== undefined,
    sources,
    scratch,
    async close() {
      usual.close();
      spawning.close();
      // What could not start has nothing to close, and has been reported to whoever needed it.
      await Promise.allSettled([checker, compiler].map(async (part) => (await part).close()));
      // If a child still holds the folder, the guard removes it a moment later.
      tidyAway(scratch);
      guard.close();
    },
  };
}
