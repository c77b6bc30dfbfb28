// The documented features of Vitest that a learner could use, a spec for each. Those that start with "failing" fail.

export const SUPPORTING_FILES = {
  "answer.ts": "export const answer = (): number => 42;\nexport const seen: number[] = [];",
  "lib/answer.ts": "export const answer = () => 7;",
  "lib/index.ts": 'export { answer as inner } from "./answer";',
  "lib/up.ts": 'export { inner as viaDot } from "."; export { answer as viaUp } from "../answer.js";',
  "modern/index.mts": "export const modern: number = 1;",
  "view.tsx": "/** @jsxRuntime classic */\n/** @jsx h */\nconst h = (tag: string) => tag;\nexport const view = <p />;",
  "plain.js": "export default 'js';",
  "common.cjs": "module.exports = { common: 1 };",
  "ring-a.ts": 'import { b } from "./ring-b.ts"; export const a = () => b;',
  "ring-b.ts": 'import "./ring-a.ts"; export const b = 2;',
  "data.json": '{ "n": 3 }',
  "feed.xml": "<rss/>\r\n",
  "notes.txt": "notes",
  "look.css": "p { color: red }",
  "slow.ts": "export const slow = () => 'real';",
  "__mocks__/slow.ts": "export const slow = () => 'stand-in';",
  "page.html": "<p>42</p>",
  "__snapshots__/snapshot-files.spec.ts.snap":
    "// Vitest Snapshot v1\n\nexports[`it 1`] = `42`;\n\nexports[`obsolete 1`] = `1`;\n",
  "__snapshots__/failing-snapshots.spec.ts.snap": "// Vitest Snapshot v1\n\nexports[`file 1`] = `41`;\n",
};

export const FEATURES = {
  // Tests and suites
  "skip, todo and conditions": `test.skip("a", () => {}); test.todo("b"); test("c"); test.skipIf(true)("d", () => {}); it.runIf(true)("e", () => {});
    describe.skip("f", () => { test("g", () => {}); }); describe.todo("h"); test("i", { skip: true }, () => {});`,
  "a file of todos": `test.todo("later");`,
  only: `test.only("a", () => {}); test("b", () => expect(1).toBe(2)); describe.only("c", () => { test("d", () => {}); });`,
  tables: `test.each([[1, 2]])("%i and %i", (a, b) => expect(a).toBeLessThan(b)); test.for([{ n: 1 }])("n is $n", ({ n }, { expect }) => expect(n).toBe(1));
    describe.each(["x"])("%s", (x) => { test.each\`a\n\${1}\`("row $a", ({ a }) => expect([x, a]).toEqual(["x", 1])); });`,
  "expected failures": `test.fails("a", () => expect(1).toBe(2));`,
  "retries and repeats": `test("a", { retry: 2 }, () => expect(seen.push(1)).toBe(3)); test("b", { repeats: 2 }, () => void seen.push(1)); test("c", () => expect(seen).toHaveLength(6));`,
  "skipping from the context": `test("a", ({ skip }) => skip()); test("b", ({ skip }) => { skip(false, "why"); });`,
  "skipping from a callback": `test("a", ({ skip }) => { void (async () => skip())(); }); test("b", () => {});`,
  "concurrent tests": `let open; const gate = new Promise((resolve) => { open = resolve; });
    describe.concurrent("a", () => { test("waits", async ({ expect }) => expect(await gate).toBe(1)); test("opens", () => open(1)); test.sequential("b", () => {}); });`,
  "shuffled suites": `describe.shuffle("a", () => { test("b", () => {}); });`,
  hooks: `aroundAll(async (run) => { seen.push(0); await run(); }); aroundEach(async (run) => { seen.push(2); await run(); });
    beforeAll(() => void seen.push(1)); beforeEach(() => { seen.push(3); return () => seen.push(5); }); afterEach(() => void seen.push(4));
    test("a", () => onTestFinished(() => void seen.push(6))); afterAll(() => expect(seen).toEqual([0, 1, 2, 3, 4, 5, 6]));
    `,
  "fixtures of every scope": `const mine = test.extend({ each: async ({}, use) => use(1), file: [async ({}, use) => use(2), { scope: "file" }],
      worker: [async ({}, use) => { await use(3); console.log("worker torn down"); }, { scope: "worker" }], auto: [async ({}, use) => use(seen.push(1)), { auto: true }] });
    mine("a", ({ each, file, worker }) => expect([each, file, worker, seen]).toEqual([1, 2, 3, [1]]));
    describe("b", () => { mine.override({ each: 5 }); mine("c", ({ each }) => expect(each).toBe(5)); });
    test.extend("built", () => 4)("d", ({ built }) => expect(built).toBe(4));`,
  "the test's context": `test("a", { meta: { n: 1 } }, async ({ task, annotate, signal }) => { await annotate("note"); onTestFailed(() => {}); expect([task.name, task.meta.n, signal.aborted, inject("x")]).toEqual(["a", 1, false, undefined]); });`,
  "failing empty suites": `test("a", () => {}); describe("b", () => {});`,
  "failing empty files": "",
  "failing hooks": `describe("a", () => { beforeAll(() => { throw new Error("x"); }); test("b", () => {}); }); describe("c", () => { afterEach(() => { throw 1; }); test("d", () => {}); });`,
  "failing after all": `test("a", () => {}); afterAll(() => { throw new Error("x"); });`,
  "failing timeouts": `test("a", () => new Promise(() => {}), 20); test("b", () => {});`,
  "failing timeouts from setConfig": `vi.setConfig({ testTimeout: 20 }); test("a", () => new Promise(() => {}));`,
  "failing rejections": `test("a", async () => { Promise.reject(new Error("x")); await new Promise((done) => setTimeout(done, 5)); });`,
  "failing exits and recursion": `test("a", () => process.exit(0)); test("b", () => { const down = () => down() + 1; down(); });`,
  "failing tags": `// @module-${"tag"} slow\ntest("a", () => {});`,
  "failing environments": `// @vitest-${"environment"} jsdom\ntest("a", () => {});`,
  "the node environment": `// @vitest-${"environment"} node\ntest("a", () => expect(typeof window).toBe("undefined"));`,

  // Assertions
  "assertion styles": `import strict from "node:assert/strict"; test("a", () => { assert.equal(1, 1); strict.ok(1); expect([1]).to.have.lengthOf(1); expectTypeOf(1).toBeNumber(); expect({ a: 1 }).toEqual({ a: expect.any(Number) }); });`,
  "waiting for things": `test("a", async () => { await expect.poll(() => seen.push(1), { interval: 1 }).toBe(2); await vi.waitFor(() => expect(seen.push(1)).toBe(4), { interval: 1 }); await vi.waitUntil(() => true); await expect(Promise.reject(new Error())).rejects.toThrow(); });`,
  "custom matchers": `expect.extend({ toBeOdd: (n) => ({ pass: n % 2 === 1, message: () => "" }) }); expect.addEqualityTesters([(a, b) => (a === "x" || b === "x" ? true : undefined)]); test("a", () => { expect(1).toBeOdd(); expect("x").toEqual(1); });`,
  "failing soft and counted assertions": `test("a", () => { expect.soft(1).toBe(2); }); test("b", () => { expect.assertions(1); }); test("c", () => { expect.hasAssertions(); }); test("d", () => expect.unreachable());`,
  "failing promises that nobody awaits": `test("a", () => { expect(Promise.resolve(1)).resolves.toBe(2); });`,
  "inline snapshots": `expect.addSnapshotSerializer({ test: (value) => value === 1, serialize: () => "one" });
    test("a", () => { expect(answer()).toMatchInlineSnapshot("42"); expect(1).toMatchInlineSnapshot("one"); expect(() => { throw new Error("x"); }).toThrowErrorMatchingInlineSnapshot("[Error: x]"); });`,
  "snapshot files": `test("it", async () => { expect(answer()).toMatchSnapshot(); await expect("<p>42</p>").toMatchFileSnapshot("./page.html"); });`,
  "failing snapshots": `test("file", () => expect(answer()).toMatchSnapshot()); test("inline", () => expect(1).toMatchInlineSnapshot("2")); test("raw", () => expect("x").toMatchFileSnapshot("./page.html"));`,

  // Mocks
  "a factory mock": `const one = vi.hoisted(() => 1); vi.mock("./answer.ts", () => ({ answer: () => one })); test("a", () => expect(answer()).toBe(1));`,
  "an automock": `vi.mock("./answer"); test("a", async () => expect([answer(), (await vi.importActual("./answer.ts")).answer(), (await vi.importMock("./lib")).inner()]).toEqual([undefined, 42, undefined]));`,
  "a spied module": `vi.mock("./answer.ts", { spy: true }); test("a", () => { expect(answer()).toBe(42); expect(vi.mocked(answer)).toHaveBeenCalledOnce(); });`,
  "a partial mock": `vi.mock(import("./answer.ts"), async (real) => ({ ...(await real()), seen: [1] })); test("a", () => expect([answer(), seen]).toEqual([42, [1]]));`,
  "a mocks folder": `import { slow } from "./slow.ts"; vi.mock("./slow.ts"); test("a", () => expect(slow()).toBe("stand-in"));`,
  "mocked builtins and packages": `import { hostname } from "node:os"; import { WebSocket } from "ws"; import { existsSync } from "fs"; vi.mock("node:fs"); vi.mock("node:os", () => ({ hostname: () => "x" }));
    vi.mock("ws", async (real) => ({ WebSocket: typeof (await real()).WebSocket })); test("a", () => expect([hostname(), WebSocket, existsSync(".")]).toEqual(["x", "function", undefined]));`,
  "a mock of a package that is not installed": `import { b } from "uninstalled"; vi.mock("uninstalled", () => ({ b: 2 })); test("a", () => expect(b).toBe(2));`,
  "failing mocks of missing files": `import { a } from "./unwritten.ts"; vi.mock("./unwritten.ts", () => ({ a: 1 })); test("a", () => a);`,
  "mocking on the way": `test("a", async () => { vi.doMock("./slow.ts", () => ({ slow: 1 })); expect((await import("./slow.ts")).slow).toBe(1); vi.doUnmock("./slow.ts"); vi.resetModules();
    expect((await import("./slow.ts")).slow()).toBe("real"); expect((await import("./answer.ts")).seen).not.toBe(seen); await vi.dynamicImportSettled(); });`,
  spies: `import * as module from "./answer.ts"; test("a", () => { vi.spyOn(module, "answer").mockReturnValue(2); const log = vi.spyOn(console, "log"); console.log(answer()); expect(log).toHaveBeenCalledWith(2); expect(vi.mockObject({ f: () => 1 }).f()).toBeUndefined(); });`,
  "the order of calls in a fresh process": `test("a", () => { const spy = vi.fn(); spy(); expect(spy.mock.invocationCallOrder).toEqual([1]); });`,
  "stubbed globals and variables": `test("a", () => { vi.stubGlobal("planted", 1).stubEnv("PLANTED", "2"); expect([planted, process.env.PLANTED, import.meta.env.PLANTED]).toEqual([1, "2", "2"]); });`,
  "fake timers": `test("a", async () => { vi.useFakeTimers({ now: 0 }); const done = vi.fn(); setTimeout(done, 9000); await vi.advanceTimersByTimeAsync(9000); expect([done.mock.calls.length, Date.now()]).toEqual([1, 9000]); });
    test("stay fake for the next test", () => expect(vi.isFakeTimers()).toBe(true));`,

  // Syntax and imports
  using: `test("a", async () => { { using log = vi.spyOn(console, "log"); await using it = { async [Symbol.asyncDispose]() { seen.push(1); } }; } expect([vi.isMockFunction(console.log), seen]).toEqual([false, [1]]); });`,
  "TypeScript that is more than types": `enum E { A } namespace N { export const n = 1; } class C { static #n = 0; static { C.#n++; } constructor(readonly x: number) {} } const awaited = await 3;
    test("a", () => expect([E.A, N.n, new C(2).x, awaited]).toEqual([0, 1, 2, 3]));`,
  "imports of every shape": `import { inner } from "./lib/"; import { viaDot, viaUp } from "./lib/up"; import { slow } from "./slow.js"; import js from "./plain"; import { common } from "./common.cjs"; import { a } from "./ring-a.ts"; import { answer as rooted } from "/chapters/any/answer.ts";
    test("a", () => expect([inner(), viaDot(), viaUp, slow(), js, common, a(), rooted]).toEqual([7, 7, answer, "real", "js", 1, 2, answer]));`,
  "tsx and mts": `import { view } from "./view"; import * as js from "./view.js"; import * as jsx from "./view.jsx"; import { modern } from "./modern"; import * as mjs from "./modern/index.mjs";
    test("a", () => expect([view, js.view, jsx.view, modern, mjs.modern]).toEqual(["p", "p", "p", 1, 1]));`,
  json: `import data, { n } from "./data.json"; import typed from "./data.json" with { type: "json" }; test("a", () => expect([data.n, n, typed.n]).toEqual([3, 3, 3]));`,
  "dynamic imports": `test("a", async () => { const name = "answer"; expect((await import(\`./lib/\${name}.ts\`)).answer()).toBe(7); expect((await import(new URL("./answer.ts", import.meta.url).href)).seen).toBe(seen); await expect(import("./no" + "thing.ts")).rejects.toThrow(); });`,
  "queries on imports": `import { seen as other } from "./answer.ts?other"; import feed from "./feed.xml?raw"; import code from "./slow.ts?raw"; import url from "./feed.xml?url"; import notes from "./notes.txt"; import "./look.css";
    test("a", async () => { const load = (n) => import("./answer.ts?v=" + n); expect((await load(1)).seen).not.toBe((await load(2)).seen); expect(other).not.toBe(seen);
      expect([feed, code.slice(0, 6), url, notes]).toEqual(["<rss/>\\r\\n", "export", "/chapters/any/feed.xml", "/chapters/any/notes.txt"]); });`,
  packages: `import { parse } from "yaml"; import spawn from "cross-spawn"; import guess from "launch-editor/guess"; import { fn } from "@vitest/spy"; import manifest from "ws/package.json";
    test("a", () => expect([parse("1"), typeof spawn, typeof guess, typeof require("ws"), vi.isMockFunction(fn()), manifest.name]).toEqual([1, "function", "function", "function", true, "ws"]));`,
  "what a module knows of itself": `import { readFileSync } from "node:fs"; import { join } from "node:path";
    test("a", () => { expect([new URL("./feed.xml", import.meta.url), "chapters/any/feed.xml", join(import.meta.dirname, "feed.xml"), join(__dirname, "feed.xml"), new URL(import.meta.resolve("./feed.xml"))].map((path) => readFileSync(path).length)).toEqual([8, 8, 8, 8, 8]);
      expect([import.meta.env.MODE, import.meta.env.DEV, import.meta.env.SSR, process.env.NODE_ENV, process.env.VITEST, process.argv.length, typeof import.meta.vitest.test]).toEqual(["test", true, true, "test", "true", 2, "function"]); });`,
  "failing imports": `import { gone } from "./gone.ts"; test("a", () => gone);`,
  "a server left open": `import http from "node:http"; test("a", () => new Promise((done) => http.createServer().listen(0, "127.0.0.1", done)));`,
};
