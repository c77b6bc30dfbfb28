import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { filesOf } from "../files/files.ts";
import { sharedCoach, temporaryFolder } from "../testing/workbook.ts";
import { passed } from "./results.ts";

const INHERITED_GOGC = process.env.GOGC;
const coach = sharedCoach();
const chapter = { name: "any", commands: [] };
const CODE = { "answer.ts": "export const answer = (): number => 42;\nexport const seen: number[] = [];" };
const IMPORTS = `import { afterEach, describe, expect, test, vi } from "vitest"; import { answer, seen } from "./answer.ts";\n`;

/** Runs the specs one after another, in one run, as a verdict would. */
function runAll(bodies, { extra = {}, job = {}, engine = coach().engine } = {}) {
  return engine.run(async (run) => {
    const results = [];
    for (const body of bodies) {
      const files = filesOf({ ...CODE, ...extra, "a.spec.ts": IMPORTS + body });
      results.push(await run.spec({ chapter, files, spec: "a.spec.ts", ...job }));
    }
    return results;
  });
}

const SERVER = `import http from "node:http"; import { once } from "node:events";
async function serve() { const server = http.createServer((_, response) => response.end("hi")).listen(0, "127.0.0.1"); await once(server, "listening"); return "http://127.0.0.1:" + server.address().port; }`;

test("a failure comes with its test, its values and its line", async () => {
  const [result] = await runAll([
    `describe("the answer", () => {\n  test("is small", () => {\n    expect(answer()).toBe(1);\n  });\n});`,
  ]);

  expect(result.failures).toMatchObject([
    { test: "the answer > is small", expected: "1", received: "42", places: [{ file: "a.spec.ts", line: 4 }] },
  ]);
});

test.each([
  ['expect("42").toBe(42)', "42", '"42"'],
  ['expect("a ").toEqual("")', '""', '"a "'],
  ["expect(42).not.toBe(42)", undefined, undefined],
  ["expect([]).toBe([])", undefined, undefined],
  ["expect(Promise.resolve(1)).rejects.toThrow()", undefined, undefined],
  ['process.getBuiltinModule("node:assert").strictEqual(undefined, "x")', undefined, undefined],
])("the two sides of %s are shown truly, or left to the message", async (check, expected, received) => {
  const [{ failures }] = await runAll([`test("it", () => ${check});`]);

  expect([failures[0].expected, failures[0].received]).toEqual([expected, received]);
});

test("clean specs share one child", async () => {
  const results = await runAll(Array(6).fill(`test("it", () => console.log(process.pid));`));

  expect(new Set(results.map(({ output }) => output)).size).toBe(1);
});

describe("nothing leaks from one spec into the next", () => {
  test.each([
    ["module state", "seen.push(1);", "expect(seen).toEqual([]);"],
    ["a module mock", `vi.doMock("./answer.ts", () => ({ answer: () => 1 }));`, "expect(answer()).toBe(42);"],
    ["a spy", `vi.spyOn(Math, "random").mockReturnValue(5);`, "expect(Math.random()).toBeLessThan(1);"],
    [
      "fake timers",
      "vi.useFakeTimers({ now: 0 });",
      "await new Promise((done) => setTimeout(done, 1)); expect(Date.now()).toBeGreaterThan(1e12);",
    ],
    [
      "a global",
      "globalThis.planted = 1; globalThis.fetch = 2;",
      `expect([globalThis.planted, typeof fetch]).toEqual([undefined, "function"]);`,
    ],
    [
      "a prototype",
      "Array.prototype.planted = 1; String.prototype.at = () => 1;",
      `expect([[].planted, "a".at(0)]).toEqual([undefined, "a"]);`,
    ],
    ["a frozen object", "Object.freeze(Math);", "expect(Object.isFrozen(Math)).toBe(false);"],
    [
      "a patched builtin",
      `(await import("node:os")).default.hostname = () => 1;`,
      `expect((await import("node:os")).default.hostname()).toBeTypeOf("string");`,
    ],
    ["the environment", `process.env.PLANTED = "1";`, "expect(process.env.PLANTED).toBeUndefined();"],
    [
      "a custom matcher",
      "expect.extend({ toBePlanted: () => ({ pass: true }) });",
      "expect(() => expect(1).toBePlanted()).toThrow();",
    ],
    [
      "a listener",
      `process.on("unhandledRejection", () => {});`,
      `expect(process.listenerCount("unhandledRejection")).toBe(1);`,
    ],
    [
      "a timer",
      "setInterval(() => { globalThis.ticked = true; }, 1).unref();",
      "await new Promise((done) => setTimeout(done, 20)); expect(globalThis.ticked).toBeUndefined();",
    ],
    [
      "a promised timer",
      `(await import("node:timers/promises")).setTimeout(400).then(() => { throw new Error("late"); });`,
      "await new Promise((done) => setTimeout(done, 500));",
    ],
  ])("%s", async (_what, dirty, check) => {
    const results = await runAll([dirty, check].map((body) => `test("it", async () => { ${body} });`));

    expect(results).toMatchObject(
      [dirty, check].map(() => ({ tests: [{ state: "pass" }], failures: [], unhandled: [] })),
    );
  });

  test("a server, which is reported with the test that opened it", async () => {
    const [dirty, clean] = await runAll([
      `${SERVER}\ntest("forgets", async () => { await fetch(await serve()); });`,
      `test("it", () => expect(process.getActiveResourcesInfo()).not.toContain("TCPServerWrap"));`,
    ]);

    expect(dirty.leftovers).toEqual([{ what: "server", test: "forgets", place: { file: "a.spec.ts", line: 4 } }]);
    expect(clean.failures).toEqual([]);
  });
});

test.each([
  ["an endless loop", `test("spins", () => { for (;;); });`, { cause: "endless-loop", test: "spins" }],
  ["an endless loop at import", "for (;;);", { cause: "endless-loop" }],
  [
    "endless microtasks",
    `test("spins", async () => { for (;;) await null; });`,
    { cause: "endless-loop", test: "spins" },
  ],
  [
    "a promise that never settles",
    `test("waits", () => new Promise(() => {}));`,
    { cause: "never-settles", test: "waits" },
  ],
  [
    "a wait under fake timers",
    `test("waits", () => { vi.useFakeTimers(); return new Promise((done) => setTimeout(done, 1)); });`,
    { cause: "never-settles" },
  ],
  [
    "a killed process",
    `test("dies", () => { process.kill(process.pid, "SIGKILL"); });`,
    { cause: "exit", test: "dies" },
  ],
])("%s is stopped, and the run goes on", async (_what, body, stop) => {
  const [stopped, next] = await runAll([body, `test("fine", () => expect(answer()).toBe(42));`], {
    job: { limitMs: 700 },
  });

  expect(stopped.stop).toMatchObject(stop);
  expect(passed(next)).toBe(true);
});

test.each([
  ["the heap", "new Array(1e6).fill(1.5)"],
  ["buffers", "Buffer.alloc(1e7, 1)"],
])("runaway allocation of %s is stopped at the cap", async (_what, allocation) => {
  const [result] = await runAll([`test("hoards", () => { for (;;) seen.push(${allocation}); });`], {
    job: { limitMs: 15_000 },
  });

  expect(result.stop).toMatchObject({ cause: "memory", test: "hoards" });
});

test("aborting ends a hung run without waiting for its limit", async () => {
  const abort = new AbortController();
  const files = filesOf({ "a.spec.ts": "for (;;);" });
  setTimeout(() => abort.abort(new Error("a newer save")), 300);

  const run = coach().engine.run(
    (one) => one.spec({ chapter, files, spec: "a.spec.ts", limitMs: 600_000 }),
    abort.signal,
  );

  await expect(run).rejects.toThrow("a newer save");
});

test("types follow edits, new files and deleted ones", async () => {
  const faultsIn = async (texts) =>
    (await coach().engine.checkTypes(filesOf(texts))).map(({ file, code }) => `${file} ${code}`);
  const user = 'import { n } from "./n.ts"; export const text: string = n;';

  expect(await faultsIn({ "user.ts": user, "n.ts": "export const n = 1;" })).toEqual(["user.ts 2322"]);
  expect(await faultsIn({ "user.ts": user, "n.ts": 'export const n = "1";' })).toEqual([]);
  expect(await faultsIn({ "user.ts": user })).toEqual(["user.ts 2307"]);
});

describe("confined", () => {
  const confined = sharedCoach({ confined: true });
  const attempt = async (body, job = {}) => {
    const [result] = await runAll(
      [`import fs from "node:fs"; import os from "node:os"; import cp from "node:child_process";\n${body}`],
      { engine: confined().engine, job },
    );
    return result.loadFailure?.message ?? result.failures[0]?.message ?? "allowed";
  };

  test("code cannot read or write outside its scratch folder", async () => {
    const secret = join(temporaryFolder(), "secret.ts");
    writeFileSync(secret, "export const secret = 1;");
    const path = JSON.stringify(secret);

    expect(await attempt(`test("it", () => { fs.readFileSync(${path}); });`)).toMatch(/restricted/);
    expect(await attempt(`test("it", () => { fs.writeFileSync(${path}, ""); });`)).toMatch(/restricted/);
    expect(await attempt(`test("it", () => { fs.readdirSync("../.."); });`)).toMatch(/restricted/);
    expect(await attempt(`import { secret } from ${path}; test("it", () => secret);`)).toMatch(/Cannot find/);
    expect(await confined().engine.checkTypes(filesOf({ "a.ts": `export { secret } from ${path};` }))).toMatchObject([
      { code: 2307 },
    ]);
    expect(await attempt(`test("it", () => { fs.writeFileSync(os.tmpdir() + "/mine", ""); });`)).toBe("allowed");
  });

  test("only a chapter that lists commands may start a process", async () => {
    const body = `test("it", () => { cp.execFileSync(process.execPath, ["--version"]); });`;

    expect(await attempt(body)).toMatch(/restricted/);
    expect(await attempt(body, { chapter: { name: "any", commands: ["node"] } })).toBe("allowed");
  });

  test("the instructor's environment is not passed on", async () => {
    process.env.INSTRUCTOR_TOKEN = "secret";

    const body = `test("it", () => { Object.freeze(Math); expect(process.env.INSTRUCTOR_TOKEN).toBeUndefined(); });`;

    // Freezing spoils the child, so the second attempt gets one that started after the variable was set.
    expect([await attempt(body), await attempt(body)]).toEqual(["allowed", "allowed"]);
  });
});

test("a spec does not inherit the type checker's settings", async () => {
  await coach().engine.checkTypes(filesOf(CODE));

  const [, { output }] = await runAll(Array(2).fill(`test("it", () => console.log(process.env.GOGC));`), {
    job: { fresh: true },
  });

  expect(output).toBe(`${INHERITED_GOGC}\n`);
});
