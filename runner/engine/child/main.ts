// The child: a real Vitest worker that runs one verdict's specs and is then thrown away.
import type { SerializedConfig } from "vitest";
import type { Order, SpecOrder } from "../orders.ts";
import type { Report } from "../results.ts";
import { Leftovers } from "./leftovers.ts";
import { captureOutput } from "./output.ts";
import { warmUpOrder } from "./warm-up.ts";
import type { Worker } from "./worker.ts";

/** Practice stops as soon as there is real work. */
const PRACTICE_ROUNDS = 20;

const send = process.send?.bind(process);
const report = (message: Report): void => void send?.(message);
// A spec has no business with the runner's channel.
process.send = undefined;

let worker: Worker | undefined;
// Vitest keeps the timer functions that it finds when it loads, and its own timers must be told from a spec's.
const leftovers = new Leftovers(() => worker?.currentTest());
const [{ Pristine }, { startWorker }] = await Promise.all([import("./pristine.ts"), import("./worker.ts")]);

let wanted = false;
let idle: Promise<(order: SpecOrder) => Promise<Report>> | undefined;

process.on("message", async (order: Order) => {
  if (order.kind === "start") idle = start(order.config);
  else if (idle) {
    wanted = true;
    report(await (await idle)(order));
  }
});

async function start(config: SerializedConfig): Promise<(order: SpecOrder) => Promise<Report>> {
  const home = process.cwd();
  const pristine = new Pristine();
  const started = await startWorker(config, (module) => pristine.watchModule(module));
  await started.run(warmUpOrder(home, false), () => undefined);
  worker = started;
  await leftovers.clear();
  const resetOutput = captureOutput(report);
  pristine.watchGlobals();

  const run = async (order: SpecOrder): Promise<Report> => {
    resetOutput();
    leftovers.begin(order.folder);
    process.chdir(order.root);
    const result = await started.run(order, report);
    const restored = pristine.restore();
    const { found, settled } = await leftovers.clear();
    return {
      kind: "result",
      result: { ...result, leftovers: [...result.leftovers, ...found] },
      reusable: restored && settled,
    };
  };
  report({ kind: "ready" });
  for (let round = 0; round < PRACTICE_ROUNDS && !wanted; round++) await run(warmUpOrder(home, round === 1));
  return run;
}
