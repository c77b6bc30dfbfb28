import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { filesOf } from "../../files/files.ts";
import { temporaryFolder } from "../../testing/workbook.ts";
import { startEngine } from "../engine.ts";
import { emptyResult, passed } from "../results.ts";
import { Rehearsal, SLOW_MS } from "./rehearsal.ts";

const jobOf = (body) => ({
  chapter: { name: "any", commands: [] },
  spec: "a.spec.ts",
  files: filesOf({
    "a.spec.ts": `import { appendFileSync } from "node:fs"; import { expect, test } from "vitest";
      test("it", async () => { ${body} });`,
  }),
});

/** An engine whose waiting child has begun on `body`. */
async function rehearsing(body) {
  const root = temporaryFolder();
  const log = join(root, "log");
  writeFileSync(log, "");
  const engine = await startEngine({ root });
  onTestFinished(() => engine.close());
  const run = (job) => engine.run((lane) => lane.spec(job));
  engine.rehearse(jobOf(`appendFileSync(${JSON.stringify(log)}, process.pid + "\\n"); ${body}`));
  const rehearsed = () =>
    readFileSync(log, "utf8")
      .split(/(?<=\n)/)
      .filter(Boolean);
  // Only a spec that has been quick is rehearsed, and a busy machine may need a few goes.
  await expect.poll(async () => (await run(jobOf(""))).milliseconds).toBeLessThan(SLOW_MS);
  await expect.poll(rehearsed).not.toEqual([]);
  /** At most two children are waiting, so two runs take them all. */
  const runInEach = async (next) => [await run(jobOf(next)), await run(jobOf(next))];
  return { runInEach, rehearsed };
}

const LINGER = "await new Promise((done) => setTimeout(done, 300));";

test("a spec gets a child that has rehearsed, and nothing that the rehearsal left", async () => {
  const { runInEach, rehearsed } = await rehearsing(`globalThis.left = 1; ${LINGER}`);

  const results = await runInEach("console.log(process.pid); expect(globalThis.left).toBeUndefined();");

  expect(results.map(passed)).toEqual([true, true]);
  expect(results.map(({ output }) => output)).toContain(rehearsed()[0]);
});

test.each([
  ["fails", `${LINGER} expect(1).toBe(2);`],
  ["cannot be cleaned up after", "Object.freeze(Math);"],
  ["kills its process", `${LINGER} process.kill(process.pid, "SIGKILL");`],
])("a rehearsal that %s is not held against the next spec", async (_how, body) => {
  const { runInEach, rehearsed } = await rehearsing(body);

  const results = await runInEach("console.log(process.pid);");

  expect(results.map(passed)).toEqual([true, true]);
  expect(results.filter(({ output }) => rehearsed().includes(output))).toEqual([]);
});

test.each([
  ["a quick spec is rehearsed until the child is wanted", 10, emptyResult(), 2],
  ["a slow one is not rehearsed", 2000, emptyResult(), 0],
  ["one that spoils a child is not rehearsed again", 10, undefined, 1],
])("%s", async (_what, milliseconds, result, times) => {
  const job = { chapter: "any", request: { spec: "a.spec.ts" } };
  const rehearsal = new Rehearsal();
  rehearsal.job = async () => job;
  rehearsal.note(job, { ...emptyResult(), milliseconds });
  const run = vi.fn(async () => result);

  for (const wantedAfter of [1, 2]) await rehearsal.hold(run, () => run.mock.calls.length >= wantedAfter);

  expect(run).toHaveBeenCalledTimes(times);
});
