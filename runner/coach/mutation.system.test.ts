import fc from "fast-check";
import { expect, test } from "vitest";
import { dojoChapter } from "../book/dojo.ts";
import { passed } from "../engine/results.ts";
import { filesOf } from "../files/files.ts";
import { sharedCoach } from "../testing/workbook.ts";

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

test.each([12, 13, 14])("the fast path agrees with a fresh process for each mutant (seed %d)", async (seed) => {
  const code = `const seen: number[] = [];
    export function note(n: number) {
      Reflect.set(globalThis, "total", (Reflect.get(globalThis, "total") ?? 0) + n);
      if (n > 1 && !seen.includes(n)) seen.push(n);
      process.env.LAST = n % 2 ? "odd" : process.env.LAST ?? "";
      return seen.length;
    }`;
  const TESTS = [
    'test("one", () => expect(a.note(1)).toBeLessThan(3));',
    'test("two", () => expect(a.note(2)).toBeGreaterThan(0));',
    'test("total", () => { a.note(4); expect(Reflect.get(globalThis, "total")).toBeLessThan(9); });',
    'test("last", () => expect(process.env.LAST ?? "").toMatch(/^(odd)?$/));',
  ];
  const { instrument } = await coach().engine.sources;
  const { mutants } = instrument("a.ts", code, 0);
  const [picked] = fc.sample(fc.shuffledSubarray(TESTS, { minLength: 3 }), { seed, numRuns: 1 });
  const last =
    'test("new", () => { const count = a.note(6); expect([a.note(8), a.note(8)]).toEqual([count + 1, count + 1]); });';
  const tests = [...picked, last].join("\n");

  const slow = [];
  for (const { edit, from, to } of mutants) {
    const mutated = code.slice(0, edit.start) + edit.text + code.slice(edit.end);
    const job = { chapter: dojo, files: filesOf({ "a.ts": mutated, "a.spec.ts": spec(tests) }), spec: "a.spec.ts" };
    if (passed(await coach().engine.run((run) => run.spec({ ...job, fresh: true })))) slow.push(`${from} → ${to}`);
  }

  expect(await survivors(code, tests)).toEqual(slow);
  expect(slow.length).toBeGreaterThan(3);
  expect(slow.length).toBeLessThan(mutants.length - 3);
});
