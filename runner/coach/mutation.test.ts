import { expect, test } from "vitest";
import { dojoChapter } from "../book/dojo.ts";
import { MAX_MUTANTS } from "../engine/limits.ts";
import { filesOf } from "../files/files.ts";
import { sharedCoach } from "../testing/workbook.ts";
import { ownCode } from "./evidence/own-code.ts";
import { problemText, verdictJson } from "./verdict.ts";

const coach = sharedCoach();
const dojo = dojoChapter("mine");
const spec = (body) => `import { expect, test, vi } from "vitest"; import * as a from "./a.ts";\n${body}`;
const judge = (code, tests, asking) =>
  coach().verdict(dojo, filesOf({ "a.ts": code, "a.spec.ts": spec(tests) }), asking);
const survivors = async (code, tests) => {
  const { mutants, problems } = await judge(code, tests);
  expect(problems).toEqual([]);
  return mutants.survivors.map(({ from, to }) => `${from} → ${to}`);
};

const ADULT = "export const isAdult = (age: number) => age >= 18;";
const ADULT_TESTS = 'test("it", () => expect([a.isAdult(30), a.isAdult(3)]).toEqual([true, false])); test.todo("18");';

test("a survivor is reported, and does not block", async () => {
  const heard = [];

  const verdict = await judge(ADULT, ADULT_TESTS, { onProvisional: (early) => heard.push(early.mutants) });

  expect(verdictJson(verdict)).toMatchObject({
    task: "refactor",
    list: [{ rule: "18", done: false }],
    mutants: {
      caught: 4,
      of: 6,
      survivors: [
        { file: "chapters/mine/a.ts", line: 1, from: "age >= 18", to: "age > 18" },
        { file: "chapters/mine/a.ts", line: 1, from: "18", to: "19" },
      ],
    },
  });
  expect(verdict.mutants.survivors[0].ask).toMatch(/two sides are equal/);
  expect(heard).toEqual([undefined]);
});

test.each([
  ['test.todo("it");', "write-test", /still a todo/],
  ["", "write-test", /no test yet/],
  ['test("it", () => { a.isAdult(1); });', "write-test", /asserts nothing/],
  ['test("it", () => expect(a.isAdult(1)).toBe(true));', "make-it-pass", /"it" fails/],
  [
    'import fc from "fast-check"; test("it", () => fc.assert(fc.property(fc.nat(), (n) => { expect(a.isAdult(n)).toBe(false); })));',
    "make-it-pass",
    /Counterexample: \[18\].*expected true to be false/s,
  ],
  ['import "./lib/a.ts"; test("it", () => expect(1).toBe(1));', "make-it-pass", /This chapter has a.ts/],
  ['test("it", () => expect(JSON.parse("{")).toThrow());', "make-it-pass", /Hand it a function/],
  ['test("it", () => expect(a.isChild(1)).toBe(true));', "make-it-pass", /`isChild` does not exist yet/],
  ['import "./game.ts"; test("it", () => expect(1).toBe(1));', "make-it-pass", /game.ts does not exist yet/],
  ['test("it", () => expect(a.isAdult("30")).toBe(true));', "make-it-pass", /type error/],
])("%s is %s, with no mutants", async (tests, task, message) => {
  const verdict = await judge(ADULT, tests);

  expect([verdict.task, verdict.mutants]).toEqual([task, undefined]);
  expect(problemText(verdict.problems[0])).toMatch(message);
});

test.each([
  [
    "an endless loop",
    "export function f(n: number) { while (n < 3) n++; return n; }",
    'test("it", () => expect(a.f(0)).toBe(3));',
  ],
  [
    "one that swallows errors",
    "export function f(g: () => void) { for (let n = 0; n !== 2; n++) try { g(); } catch {} }",
    'test("it", () => { const g = vi.fn(); a.f(g); expect(g).toHaveBeenCalledTimes(2); });',
  ],
  [
    "a promise that never settles",
    "export const f = () => new Promise<void>((done) => { done(); });",
    'test("it", () => expect(a.f()).resolves.toBeUndefined());',
  ],
  ["code that runs at import", "export const n = 2 * 3;", 'test("it", () => expect(a.n).toBe(6));'],
  [
    "a mutant seen only through a cache",
    "let kept: number | undefined; export const f = () => kept ?? keep(); function keep() { kept = 7; return kept; }",
    'test("first", () => { a.f(); }); test("second", () => expect(a.f()).toBe(7));',
  ],
])("%s is caught", async (_name, code, tests) => {
  expect(await survivors(code, tests)).toEqual([]);
});

test("a test that leans on an earlier one catches nothing by being run alone", async () => {
  const tests = 'let n = 0; test("first", () => { n++; }); test("second", () => { a.f(); expect(n).toBe(1); });';

  expect(await survivors("export const f = () => 1;", tests)).toEqual(["1 → 2", "1 → undefined"]);
});

test("what one mutant writes is not there for the next, and its home is scratch space", async () => {
  const code = `import { appendFileSync, readFileSync } from "node:fs"; import { homedir } from "node:os";
    export const n = 1 + 2;
    export const f = (name: string, text: string) => (appendFileSync(name, text), readFileSync(name).length);
    export const home = homedir();`;
  const tests = `test("it", () => {
    expect(a.f("log", "x")).toBe(1);
    if (a.n !== 3) expect(a.home).toBe(process.cwd());
  });`;

  expect(await survivors(code, tests)).toEqual(["1 + 2 → 1 - 2", "1 → 2", "2 → 3"]);
});

test("past the limit an even spread is tried, and a remark says so", async () => {
  const { mutants, remarks } = await judge(
    `export const f = () => [${"1, ".repeat(600)}];`,
    'test("it", () => expect(typeof a.f).toBe("function"));',
  );

  expect(mutants.of).toBe(MAX_MUTANTS);
  expect(remarks).toEqual([expect.stringMatching(/602 possible mutants. The limit is 500/)]);
});

test("test helpers are not code, unless code imports them", () => {
  const files = filesOf({
    "game.ts": 'import "./utils";',
    "utils.ts": "",
    "unused.ts": "",
    "rolls.ts": 'import { expect } from "vitest";',
    "fake-clock.ts": "",
    "test/build.ts": "",
    "game.spec.ts": "",
  });

  expect([...ownCode(files).keys()].sort()).toEqual(["game.ts", "unused.ts", "utils.ts"]);
});
