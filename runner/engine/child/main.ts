// The child: a real Vitest worker that runs one verdict's specs and is then thrown away.

import { writeSync } from "node:fs";
import type { SerializedConfig } from "vitest";
import type { Report } from "../results.ts";
import { allowFlushing } from "./flushing.ts";
import { Leftovers } from "./leftovers.ts";
import { captureOutput } from "./output.ts";
import type { Practice, Request, SpecRequest } from "./requests.ts";
import { warmUpRequest } from "./warm-up.ts";
import type { Worker } from "./worker.ts";

/** Practice stops as soon as there is real work. */
const PRACTICE_ROUNDS = 20;
/** After these, the runner may have something better to practise on. */
const ESSENTIAL_ROUNDS = 4;

const PLACES = ["HOME", "USERPROFILE", "TMPDIR", "TEMP", "TMP", "PWD", "INIT_CWD"];

const send = process.send?.bind(process);
const report = (message: Report): void => void send?.(message);
// A spec has no business with the runner's channel.
process.send = undefined;

const exit = process.exit.bind(process);
function abort(cause: unknown): never {
  writeSync(2, `Error: ${cause instanceof Error ? cause.message : cause}\n`);
  return exit(1);
}

let worker: Worker | undefined;
// Vitest keeps the timer functions that it finds when it loads, and its own timers must be told from a spec's.
const leftovers = new Leftovers(() => worker?.currentTest());
const [{ GlobalState }, { startWorker }] = await Promise.all([import("./global-state.ts"), import("./worker.ts")]);

let wanted = false;
let idle: Promise<(request: SpecRequest) => Promise<Report>> | undefined;

process.on("message", async (request: Request) => {
  if (request.kind === "start") idle = start(request.config, request.practice).catch(abort);
  else if (idle) {
    wanted = true;
    report(await (await idle)(request));
  }
});

async function start(config: SerializedConfig, practice: Practice): Promise<(request: SpecRequest) => Promise<Report>> {
  const home = process.cwd();
  await allowFlushing();
  const globalState = new GlobalState();
  const started = await startWorker(config, (module) => globalState.watchModule(module));
  // Better to end here than to fail every spec for a reason that is not theirs.
  const { tests, loadFailure, failures, unhandled } = await started.run(
    warmUpRequest(home, 0, practice),
    () => undefined,
  );
  const [fault] = [...(loadFailure ? [loadFailure] : []), ...failures, ...unhandled];
  if (fault || tests.length === 0) abort(fault?.message ?? "Vitest ran no test.");
  worker = started;
  await leftovers.clear();
  const resetOutput = captureOutput(report);
  globalState.watchGlobals();

  const run = async (request: SpecRequest): Promise<Report> => {
    resetOutput();
    leftovers.begin(request.folder);
    process.chdir(request.root);
    // A mutant may empty the last part of a path that it then removes, so the usual starting points lead to scratch space.
    // That also takes in what a rehearsal leaves, if it is cut short.
    if (request.mutation || request.rehearsal) for (const name of PLACES) process.env[name] = request.root;
    const result = await started.run(request, report);
    const restored = globalState.restore();
    const { found, settled } = await leftovers.clear();
    return {
      kind: "result",
      result: { ...result, leftovers: [...result.leftovers, ...found] },
      reusable: restored && settled && !started.spoiled(),
    };
  };
  report({ kind: "ready" });
  for (let round = 1; round <= PRACTICE_ROUNDS && !wanted; round++) {
    await run(warmUpRequest(home, round, practice));
    if (round === ESSENTIAL_ROUNDS) report({ kind: "practised" });
  }
  return run;
}
