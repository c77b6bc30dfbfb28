import { expect, test } from "vitest";
import { verifyChapter } from "../authoring/verify.ts";
import { findChapter, readBook } from "../book/book.ts";
import { before } from "../book/chapter.ts";
import { readChapter } from "../book/steps.ts";
import { creditFor } from "../classroom/grading/scoring.ts";
import { filesOf, overlay, pick } from "../files/files.ts";
import { FIXTURE, sharedCoach } from "../testing/workbook.ts";

const coach = sharedCoach();
const confined = sharedCoach({ confined: true });
const listing = findChapter(readBook([`${FIXTURE}-open`]), "post");
const post = readChapter(listing);

/** A design unlike the reference's, with a line that changes nothing. */
const CODE = {
  "postage.ts": 'export { price as postage } from "./lib/tariff.ts";',
  "lib/tariff.ts": `const debug = { calls: 0 };
export function price(grams: number): number {
  debug.calls++;
  if (grams > 100) return 3;
  return 1;
}`,
};
const tests = (...pairs) => ({
  "tariff.spec.ts": `import { expect, test } from "vitest"; import { price } from "./lib/tariff.ts";
  ${pairs.map(([grams, cost]) => `test("${grams}", () => expect(price(${grams})).toBe(${cost}));`).join("\n")}`,
});
const GOOD = tests([100, 1], [101, 3]);
/** They have renamed the spec that was handed out. */
const work = (texts, step = 1) =>
  overlay(
    pick(before(post.steps, step), (path) => path.endsWith(".step")),
    filesOf(texts),
  );

test("the chapter verifies", async () => {
  expect(await verifyChapter(coach(), listing)).toEqual([]);
});

test("it begins with a test to write, and the acceptance spec is not handed out", async () => {
  const start = before(post.steps, 1);

  expect((await coach().verdict(post, start)).task).toBe("write-test");
  expect(start.get("01-letters.spec.ts").toString()).not.toContain("postage(");
});

test("a mistyped import is not praised as a first red", async () => {
  const mistyped = { "tariff.spec.ts": GOOD["tariff.spec.ts"].replace("lib/tariff.ts", "lib/tarif.ts") };

  const [{ message, advice }] = (await coach().verdict(post, work({ ...CODE, ...mistyped }))).problems;

  expect(message).not.toContain("first red");
  expect(advice).toContain('Did you mean "./lib/tariff.ts"');
});

test("an unmet rule is named as the next test", async () => {
  const faked = { ...CODE, "lib/tariff.ts": "export const price = (_grams: number) => 1;" };

  const { task, phase, problems } = await coach().verdict(post, work({ ...faked, ...tests([5, 1]) }));

  expect([task, phase]).toEqual(["make-it-pass", "next-test"]);
  expect(problems[0].message).toContain("Anything heavier costs 3");
  expect(problems[0].message).not.toContain("101");
});

test("a mutant that breaks a rule and gets past their tests sends them to strengthen those", async () => {
  const { task, problems, mutants } = await coach().verdict(post, work({ ...CODE, ...tests([5, 1], [500, 3]) }));

  expect(task).toBe("strengthen-test");
  expect(problems[0]).toMatchObject({ kind: "bug-survived", file: "chapters/post/lib/tariff.ts", line: 4 });
  expect(mutants.survivors.map(({ to }) => to)).toEqual(["grams >= 100", "101"]);
});

test("a harmless mutant never blocks", async () => {
  const { task, mutants } = await coach().verdict(post, work({ ...CODE, ...GOOD }));

  expect([task, mutants.survivors]).toEqual(["refactor", []]);
});

test("their place is kept whatever their specs are called, and earlier tickets still hold", async () => {
  const broken = { ...CODE, "lib/tariff.ts": "export const price = (_grams: number) => 1;" };

  const next = await coach().verdict(post, work({ ...CODE, ...GOOD }, 2));
  const { problems } = await coach().verdict(post, work({ ...broken, ...tests([5, 1]) }, 2));

  expect([next.step.number, next.phase]).toEqual([2, "next-test"]);
  expect(problems[0].earlierStep).toBe(1);
});

test.each([
  ["an untouched step", {}, 0],
  ["code with no tests", CODE, 0.5],
  [
    "tests that assert nothing",
    { ...CODE, "a.spec.ts": GOOD["tariff.spec.ts"].replace(/expect\((.*?\))\)\.toBe\(\d\)/g, "$1") },
    0.5,
  ],
  ["tests that miss the boundary", { ...CODE, ...tests([5, 1], [500, 3]) }, 0.875],
  ["good tests", { ...CODE, ...GOOD }, 1],
  ["good tests, and a red one for what comes next", { ...CODE, ...tests([100, 1], [101, 3], [5000, 9]) }, 1],
])("the mark for %s", async (_name, texts, credit) => {
  const [report] = await confined().reportCard(post, work(texts), 1);

  expect(creditFor(report)).toBeCloseTo(credit);
});
