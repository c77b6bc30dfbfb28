import { describe, expect, test } from "vitest";
import { findChapter, readBook } from "../book/book.ts";
import { after, before } from "../book/chapter.ts";
import { readChapter } from "../book/steps.ts";
import { filesOf, overlay } from "../files/files.ts";
import { endOf, JAR_CODE, sharedCoach, Workbook } from "../testing/workbook.ts";
import { problemText } from "./verdict.ts";

const coach = sharedCoach();
const confined = sharedCoach({ confined: true });
const CHECK = "solutions/jar/02-take/02-take.check.ts";
const TYPES = "solutions/jar/02-take/02-take.types.ts";

const checking = (body) => `import * as checks from "kata/checks"; import { Jar } from "./jar.ts";
const { cases, check, must, needsThis, same, say, some, FAULTS, misbehave, rejects, serve, within } = checks;
${body}`;
const TAKING = checking(`check("Any number can be taken", [some.count, some.count], (left, taken) => {
  const jar = new Jar();
  say\`jar.add(\${left + taken});\`;
  jar.add(left + taken);
  say\`jar.take(\${taken});\`;
  jar.take(taken);
  same(jar.count(), left);
});`);
const SIGNATURE = `import { signature } from "kata/signatures"; import type { Jar } from "./jar.ts";
signature<Jar["take"], (sweets: number) => void>("jar.ts", "take(sweets: number): void");`;

function withFiles(texts, files = endOf(2)) {
  const workbook = new Workbook(files);
  for (const [path, text] of Object.entries(texts)) workbook.write(path, text);
  return { workbook, chapter: readChapter(findChapter(readBook([workbook.root]), "jar")) };
}

const taking = (statement, step = 2) =>
  endOf(step, { "jar.ts": JAR_CODE.replace("this.#count -= sweets;", statement) });
const EMPTIES_FROM_TWO = "this.#count = sweets > 1 ? 0 : this.#count - sweets;";
const judge = (files, texts = { [CHECK]: TAKING }) => coach().verdict(withFiles(texts).chapter, files);

test("right code is green", async () => {
  expect((await judge(endOf(2))).task).toBe("refactor");
});

test("wrong code that passes every example gets the smallest failing case as its next test", async () => {
  const { task, phase, problems } = await judge(taking(EMPTIES_FROM_TWO));

  expect([task, phase]).toEqual(["make-it-pass", "next-test"]);
  expect(problemText(problems[0])).toMatchInlineSnapshot(`
    "This rule does not hold in every case yet:

      Any number can be taken

    Try this case:

      jar.add(3);
      jar.take(2);

    Expected: 1
    Received: 0

    Add it as a test to chapters/jar/02-take.spec.ts, and watch it fail."
  `);
});

test("a check gives the same case every time, whichever checks ran before it", async () => {
  const several = checking('check("Any number", [some.count], () => {});') + TAKING.split("checks;")[1];
  const odd = taking("this.#count -= sweets + (sweets > 4 ? 1 : 0);");

  const [alone, later] = [await judge(odd), await judge(odd, { [CHECK]: several })];

  expect(alone.problems[0].message).toContain("jar.take(5)");
  expect(later.problems).toEqual(alone.problems);
});

test("later steps keep it running", async () => {
  const { problems } = await judge(taking(EMPTIES_FROM_TWO, 4));

  expect(problems).toMatchObject([{ earlierStep: 2, message: expect.stringContaining("This rule from step 2") }]);
});

test.each([
  ['if (sweets === 7) throw new TypeError("odd");', /jar.take\(7\).*It throws TypeError: odd/s, 10],
  ["if (sweets === 7) throw 7;", /It throws 7, which is not an Error/, undefined],
  ["while (sweets === 7);", /jar.take\(7\).*It runs without end/s, undefined],
])("%s is shown with its case", async (statement, message, line) => {
  const { problems } = await judge(taking(`${statement} this.#count -= sweets;`));

  expect(problems).toMatchObject([{ message: expect.stringMatching(message), file: "chapters/jar/jar.ts" }]);
  expect(problems[0].line).toBe(line);
});

test.each([
  [
    "an input as it was before the code changed it",
    `check("r", [some.list(some.count)], (list) => { say\`f(\${list})\`; must(list.splice(0).length < 2, "Too long."); });`,
    /f\(\[0, 0\]\)\s+Too long/,
  ],
  [
    "where two long lists differ",
    'cases("r", [[]], () => same(Array(50).fill(0), Array(50).fill(0).with(40, 1)));',
    /differ from index 40 on/,
  ],
  [
    "a method that has lost its this",
    'cases("r", [[]], () => { const { put } = needsThis({ put() {} }); put(); });',
    /calls `put` apart from its object/,
  ],
  [
    "a connection that is dropped in the body",
    `cases("r", FAULTS.drops.map((fault) => [fault]), async (fault) => {
       say(fault);
       await rejects(within(fetch(await serve((_, response) => misbehave(response, fault))).then(() => "fine")));
     });`,
    /half way through the body\s+It should reject, and instead it gives "fine"/,
  ],
])("a check shows %s", async (_name, body, message) => {
  const { problems } = await judge(endOf(2), { [CHECK]: checking(body) });

  expect(problems[0].message).toMatch(message);
});

test("a rule on the list loses its tick, and the screen and the hint ask for the case", async () => {
  const { workbook } = withFiles(
    { [CHECK]: TAKING.replace('"Any number can be taken"', "1") },
    taking(EMPTIES_FROM_TWO),
  );
  const list = "list:\n  - { rule: Sweets can be taken, tests: [taken] }\nbugs:";
  workbook.edit("solutions/jar/02-take/step.yaml", "bugs:", list);

  const { stdout } = await workbook.kata("check jar");

  expect(stdout).toMatch(/Green: your tests pass.*▶ Sweets can be taken\s+Try this case:.*Expected +1\s+Received +0/s);
  expect((await workbook.kata("hint jar")).stdout).toContain("The case on the screen is your next test");
});

test("checks are never handed out, and a copy of one in their folder is ignored", async () => {
  const { chapter } = withFiles({ [CHECK]: TAKING, [TYPES]: SIGNATURE, "solutions/jar/02-take/own.check.ts": "" });
  const copied = overlay(endOf(2), filesOf({ "02-take.check.ts": TAKING, "02-take.types.ts": SIGNATURE }));

  const given = [...overlay(before(chapter.steps, 4), after(chapter.steps, 4)).keys()];

  expect(given.filter((path) => /check|types/.test(path))).toEqual(["own.check.ts"]);
  expect((await coach().verdict(chapter, copied)).task).toBe("refactor");
});

test("grading uses checks and signatures, for their own step", async () => {
  const { chapter } = withFiles({ [CHECK]: TAKING, [TYPES]: SIGNATURE });
  const passes = async (files) => (await confined().reportCard(chapter, files, 4)).map((step) => step.codePasses);

  expect(await passes(endOf(4))).toEqual([true, true, true, true]);
  expect(await passes(taking(EMPTIES_FROM_TWO, 4))).toEqual([true, false, true, true]);
  expect(await passes(endOf(4, { "jar.ts": JAR_CODE.replace("take(sweets: number", "take(sweets: any") }))).toEqual([
    true,
    false,
    true,
    true,
  ]);
});

describe("signatures", () => {
  const said = async (theirs, lessons, kind = "signature") => {
    const types = `import { ${kind} } from "kata/signatures"; import type { T } from "./t.ts";
      ${kind}<T, ${lessons}>("t.ts", "type T");`;
    const { problems } = await judge(endOf(2, { "t.ts": `\n${theirs}` }), { [TYPES]: types });
    return problems[0] && `${problems[0].file}:${problems[0].line} ${problems[0].message}`;
  };

  test.each([
    ["any", "string"],
    ["(value: any) => void", "(value: unknown) => void"],
    ["(items: any[]) => any", "<X>(items: X[]) => X"],
    ["() => Promise<{ name: any }[]>", "() => Promise<{ name: string }[]>"],
    ["() => Generator<[number, any]>", "() => Iterable<[number, string]>"],
    ["(visit: (text: any) => void) => void", "(visit: (text: string) => void) => void"],
    ["{ ok: true; value: any } | { ok: false }", "{ ok: true; value: number } | { ok: false }"],
    ["(options?: { limit?: any }) => void", "(options?: { limit?: number }) => void"],
  ])("%s is refused for %s", async (theirs, lessons) => {
    expect(await said(`export type T = ${theirs};`, lessons)).toMatch(
      /^chapters\/jar\/t.ts:2 .*`T` has `any` in its type/,
    );
  });

  test.each([
    ["(items: Iterable<number>, more?: string) => 1", "(items: number[]) => number"],
    ["() => Promise<Response>", "() => Promise<Response>"],
    ["() => Generator<number, void, unknown>", "() => Generator<number>"],
  ])("%s will do for %s", async (theirs, lessons) => {
    expect(await said(`export type T = ${theirs};`, lessons)).toBeUndefined();
  });

  test("an enum is not exactly a union", async () => {
    expect(await said('export enum T { A = "a" }', '"a"', "exactly")).toMatch(/t.ts:2 `T` does not have the type/);
  });

  test("a type that is not exported is not taken for any", async () => {
    expect(await said("type T = 1; export {};", "1")).toMatch(/missing.*not exported/s);
  });
});
