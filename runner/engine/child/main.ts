// The child: a real Vitest worker that runs one verdict's specs and is then thrown away.
import { join } from "node:path";
import type { Order, SpecOrder } from "../orders.ts";
import type { Report } from "../results.ts";
import { Leftovers } from "./leftovers.ts";
import { captureOutput } from "./output.ts";
import type { Worker } from "./worker.ts";

const send = process.send?.bind(process);
const report = (message: Report): void => void send?.(message);
// A spec has no business with the runner's channel.
process.send = undefined;

/** A first spec loads and compiles what Vitest leaves until it is needed, while nobody is waiting. */
const WARM_UP = `const { expect, test } = await __vite_ssr_import__("vitest");
test("passes", () => { expect([1]).toEqual([1]); expect(() => { throw new Error("a"); }).toThrow(Error); });
test("fails", () => { expect({ a: 1 }).toEqual({ a: 2 }); });`;

let worker: Worker | undefined;
// Vitest keeps the timer functions that it finds when it loads, and its own timers must be told from a spec's.
const leftovers = new Leftovers(() => worker?.currentTest());
const [{ Pristine }, { startWorker }] = await Promise.all([import("./pristine.ts"), import("./worker.ts")]);

let runSpec: ((order: SpecOrder) => Promise<void>) | undefined;

process.on("message", async (order: Order) => {
  if (order.kind === "spec") return runSpec?.(order);
  const pristine = new Pristine();
  const started = await startWorker(order.config, (module) => pristine.watchModule(module));
  await warmUp(started);
  worker = started;
  await leftovers.clear();
  const resetOutput = captureOutput(report);
  pristine.watchGlobals();

  runSpec = async (spec) => {
    resetOutput();
    leftovers.begin(spec.folder);
    process.chdir(spec.root);
    const result = await started.run(spec, report);
    const restored = pristine.restore();
    const { found, settled } = await leftovers.clear();
    report({
      kind: "result",
      result: { ...result, leftovers: [...result.leftovers, ...found] },
      reusable: restored && settled,
    });
  };
  report({ kind: "ready" });
});

async function warmUp(worker: Worker): Promise<void> {
  const root = process.cwd();
  const modules = new Map([["warm-up.spec.ts", { code: WARM_UP }]]);
  const order = {
    root,
    folder: join(root, "tmp"),
    packages: root,
    spec: "warm-up.spec.ts",
    modules,
    limitMs: 60_000,
    bail: false,
    skip: [],
  };
  await worker.run({ kind: "spec", ...order }, () => undefined);
}
