import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { filesOf } from "../../files/files.ts";
import { temporaryFolder } from "../../testing/workbook.ts";
import { startEngine } from "../engine.ts";
import { emptyResult, passed } from "../results.ts";
import { Rehearsal } from "./rehearsal.ts";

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
  await run(jobOf(""));
  await expect.poll(() => new Set(rehearsed()).size).toBe(Math.min(2, availableParallelism()));
  return { run, rehearsed };
}

test("the next spec gets a child that has rehearsed, and nothing that the rehearsal left", async () => {
  const { run, rehearsed } = await rehearsing(
    "globalThis.left = 1; await new Promise((done) => setTimeout(done, 300));",
  );

  const result = await run(jobOf("console.log(process.pid); expect(globalThis.left).toBeUndefined();"));

  expect(passed(result)).toBe(true);
  expect(rehearsed()).toContain(result.output);
});

test.each([
  ["fails", "await new Promise((done) => setTimeout(done, 300)); expect(1).toBe(2);"],
  ["cannot be cleaned up after", "Object.freeze(Math);"],
  ["kills its process", 'await new Promise((done) => setTimeout(done, 300)); process.kill(process.pid, "SIGKILL");'],
])("a rehearsal that %s is not held against the next spec", async (_how, body) => {
  const { run, rehearsed } = await rehearsing(body);

  const result = await run(jobOf("console.log(process.pid);"));

  expect(passed(result)).toBe(true);
  expect(rehearsed()).not.toContain(result.output);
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
