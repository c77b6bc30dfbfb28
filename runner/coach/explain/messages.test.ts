// Each mistake is made for real, and its message must name the cause and the cure.
import { expect, test } from "vitest";
import { filesOf } from "../../files/files.ts";
import { endOf, JAR_CODE, jar, jarSpec, sharedCoach } from "../../testing/workbook.ts";
import { problemText } from "../verdict.ts";
import { quoteBookTest } from "./book-excerpt.ts";
import { typeAdvice } from "./type-errors.ts";

const coach = sharedCoach();

async function firstProblem(files) {
  const [problem] = (await coach().verdict(jar, files)).problems;
  return { ...problem, text: problemText(problem) };
}

test.each([
  ["totl + 1;", "Import it, declare it"],
  ["const total = 1; totall + 1;", "nearly `total`"],
  ['test("a", () => {});', 'Add `test` to the import from "vitest"'],
  ["let spy: jest.Mock;", "Vitest calls it `vi`"],
  ['import { byDefault } from "./other.ts";', "without `default`"],
  ['import named from "./named.ts";', "in braces"],
  ['import { absent } from "./named.ts";', "exports nothing called `absent`"],
  ['import type { Thing } from "./named.ts"; new Thing();', "without `type`"],
  ["export function f(): string;", "in place of its `;`"],
  ["const f = (a: number) => a; f(1, 2);", "The call gives 2, and the function declares 1"],
  ["function f(name) { return name; }", "Give the parameter a type"],
  ["function f(a: boolean): number { if (a) return 1; }", "reaches no `return`"],
  ["function f() { await 1; }", "Put `async` in front"],
  ["async function f(): number { return 1; }", "Promise<…>"],
  ['Promise.resolve("a").length;', "Put `await` in front"],
  ["const n: number = Promise.resolve(1);", "Put `await` in front"],
  ["try {} catch (error) { error.message; }", "`typeof` or `instanceof`"],
  ["[1].find(Boolean).toFixed();", "may be missing"],
  ["const n: number = [1].find(Boolean);", "may be missing"],
  ["class A { n: number; }", "never gets a first value"],
  ["declare function r<A>(a: A[], f: (a: A) => A, s: A): A; r([], (a) => a + 1, 5);", "name the type"],
  ['type L = "a" | "b"; declare const s: string; ((l: L) => l)(s);', "`as const`"],
  ["type Btc = number & { b: 1 }; declare const b: Btc; const c: Btc = b + 1;", "not a `Btc`"],
  ["declare const r: readonly number[]; r.push(1);", "Work on a copy"],
  ["declare const r: readonly number[]; const m: number[] = r;", "read-only list"],
  ["const p: { a: 1; b: 2 } = { a: 1 };", "lacks something"],
  ["interface I { f(): void } class A implements I {}", "promises an interface"],
  ['((n: number) => n)("1");', "hands over `string` where the function declares `number`"],
  ["const s: string = 1;", "gives `number` where `string` was promised"],
  ["declare const r: { ok: true; value: 1 } | { ok: false }; r.value;", "Check which it is first"],
  ["declare const key: string; const o = { a: 1 }; o[key];", "Record<string"],
  ["const n = 1; n = 2;", "`let`"],
  ["class A {} A();", "Put `new`"],
  ["class A extends Error { constructor() {} }", "super"],
])("the type error in %s gets its cure", async (source, cure) => {
  const others = { "other.ts": "export default function byDefault() {}", "named.ts": "export class Thing {}" };

  const [fault] = await coach().engine.checkTypes(filesOf({ ...others, "a.ts": source }));

  expect(typeAdvice(fault), `${fault.code} ${fault.message}`).toContain(cure);
});

const EMPTIES = "const jar = new Jar(); jar.add(3); jar.take(3);";

test.each([
  ["jest.fn", `test("a", () => { jest.fn(); });`, /Vitest calls it `vi`/],
  ["xit", `xit("a", () => {});`, /`it.skip`/],
  [
    "a late done",
    `test("a", (done: any) => { setTimeout(() => { expect(1).toBe(1); done(); }, 50); });`,
    /Vitest has none.*`async`/s,
  ],
  [
    "an early done",
    `test("a", (done: any) => { ${EMPTIES} expect(jar.count()).toBe(0); done(); });`,
    /Vitest has no.*`async`/s,
  ],
  [
    "node:test",
    `import nodeTest, { suite } from "node:test"; suite("a", () => {});`,
    /"node:test", which is another test runner/,
  ],
  ["t.assert", `test("a", (t: any) => { t.assert.equal(1, 1); });`, /from Node's own test runner/],
  [
    "onTestFinished in beforeAll",
    `import { beforeAll, onTestFinished } from "vitest"; describe("d", () => { beforeAll(() => onTestFinished(() => {})); test("a", () => {}); });`,
    /^A hook in your `describe\("d"\)`.*`beforeEach`/s,
  ],
  ["a test with no function", `test("a");`, /nothing to run/],
  ["a method that is not called", `test("a", () => { expect(new Jar().count).toBe(0); });`, /call it: `count\(\)`/],
  [
    "a generator that is not spread",
    `function* g() { yield new Jar().count(); } test("a", () => { expect(g()).toEqual([0]); });`,
    /a generator, and not its items/,
  ],
  [
    "a class in quotes",
    `test("a", () => { expect(() => new Jar().take(1)).toThrow("RangeError"); });`,
    /write `toThrow\(RangeError\)`/,
  ],
  ["toContain on an array", `test("a", () => { expect([[new Jar().count()]]).toContain([0]); });`, /toContainEqual/],
  [
    "the context in test.each",
    `test.each([1])("a", (n, { onTestFinished }) => { onTestFinished(() => n); });`,
    /`test.for` does/,
  ],
  [
    "toThrow on a promise",
    `test("a", () => { expect(async () => new Jar().take(1)).toThrow(RangeError); });`,
    /rejects.toThrow/,
  ],
  ["a nested test", `test("a", () => { test("b", () => {}); });`, /cannot be nested/],
  [
    "a long rejection",
    `test("a", () => expect(Promise.reject(new Error("${"long ".repeat(20)}end"))).resolves.toBe(new Jar()));`,
    /long end/,
  ],
  [
    "a stray rejection",
    `test("a", () => { Promise.reject(new Error("x")); expect(new Jar()).toBeTruthy(); });`,
    /running on our correct code/,
  ],
])("%s in a spec is named", async (_what, body, says) => {
  expect((await firstProblem(endOf(2, { "02-take.spec.ts": jarSpec(body) }))).text).toMatch(says);
});

test.each(["count += sweets", "#count += sweets"])("a field without `this`, as in %s, is named", async (slip) => {
  const { text } = await firstProblem(endOf(1, { "jar.ts": JAR_CODE.replace("this.#count += sweets", slip) }));

  expect(text).toMatch(/reached through its object.*this\.#/);
});

test("a default export is not taken for something that does not exist yet", async () => {
  const { text } = await firstProblem(endOf(1, { "jar.ts": JAR_CODE.replace("export", "export default") }));

  expect(text).toMatch(/has a default export.*without `default`/s);
});

test("a type error that leads to a crash in right code comes before the crash", async () => {
  const code = `import { sum } from "./sum.ts"; export class Jar { #all = 0; add(sweets: number[]) { this.#all += sum(sweets); } count() { return this.#all; } }`;
  const sum = "export function sum(all: number[]) { let n = 0; for (const one of all) n += one; return n; }";

  expect(await firstProblem(endOf(1, { "jar.ts": code, "sum.ts": sum }))).toMatchObject({
    kind: "type-error",
    file: "chapters/jar/01-add.spec.ts",
  });
});

test("a stack overflow is placed at the recursion, and not in what it happened to call last", async () => {
  const code = `import { deep } from "./deep.ts";\nexport class Jar { count() { return 0; }\nadd(n: number): void { deep(); this.add(n); } }`;
  const deep = "const a = () => 1;\nconst b = () => a() + 1;\nexport const deep = () => b() + 1;";

  expect(await firstProblem(endOf(1, { "jar.ts": code, "deep.ts": deep }))).toMatchObject({
    file: "chapters/jar/jar.ts",
    line: 3,
  });
});

test("when our test fails in a helper, both its scenario and the helper's assertion are quoted", () => {
  const spec = [
    'import "a";',
    "function check(n) {",
    "  expect(n).toBe(1);",
    "}",
    'test("it", () => {',
    "  const n = 2;",
    "  check(n);",
    "  after();",
    "});",
  ];
  const places = [3, 7].map((line) => ({ file: "a.spec.ts", line }));

  const { lines } = quoteBookTest(filesOf({ "a.spec.ts": spec.join("\n") }), places);

  expect(lines.map(({ number }) => number)).toEqual([5, 6, 7, 0, 3]);
});
