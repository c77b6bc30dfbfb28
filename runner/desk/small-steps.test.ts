// One test at a time, on a write step with a test list.
import { describe, expect, test } from "vitest";
import { verifyChapter } from "../authoring/verify.ts";
import { problemText, verdictJson } from "../coach/verdict.ts";
import { textOf } from "../files/files.ts";
import { JAR_CODE, jarSpec, sharedCoach, startOf, Workbook } from "../testing/workbook.ts";
import { historyOf } from "../workspace/history.ts";
import { needOf, nextHint } from "./hints.ts";

const coach = sharedCoach();
const YAML = "solutions/jar/02-take/step.yaml";
const [TAKEN, REFUSED] = ["Sweets that are taken are gone", "Taking too many throws"];

const TAKES = `test("takes", () => { const jar = new Jar(); jar.add(2); jar.take(2); expect(jar.count()).toBe(0); });\n`;
const TAKES_MORE = `test("takes more", () => { const jar = new Jar(); jar.add(5); jar.take(1); expect(jar.count()).toBe(4); });\n`;
const REFUSES = `test("refuses", () => { expect(() => new Jar().take(9)).toThrow(RangeError); });\n`;
const taking = (body) => textOf(startOf(2), "jar.ts").replace("count()", `take(sweets: number) { ${body} }\n  count()`);
const LEAST = taking("this.#count -= sweets;");

function listedJar() {
  const workbook = new Workbook(startOf(2));
  const hints = [1, 2].flatMap((rule) =>
    ["test", "code"].map(
      (topic) =>
        `<details>\n<summary>Rule ${rule}: ${topic} hints</summary>\n\n${topic} ${rule}a\n\n---\n\n${topic} ${rule}b\n\n</details>\n`,
    ),
  );
  workbook.edit("chapters/jar/README.md", /^## 2\..*/m, `$&\n\n1. ${TAKEN}.\n2. ${REFUSED}.\n\n${hints.join("\n")}`);
  workbook.edit(YAML, /^ {2}- says: (takes nothing|will not).*/gm, "$&\n    rule: 1");
  workbook.edit(
    YAML,
    "bugs:\n",
    `list:\n  - { rule: ${TAKEN}, tests: [every sweet] }\n  - { rule: ${REFUSED}, tests: [no more] }
bugs:\n  - { says: never refuses, rule: 2, file: jar.ts, find: "sweets > this.#count", replace: "sweets < 0" }\n`,
  );
  return workbook;
}

function sitDown(workbook = listedJar()) {
  const desk = workbook.desk();
  const save = async ({ tests, code }) => {
    if (tests !== undefined) workbook.write("chapters/jar/02-take.spec.ts", jarSpec(tests));
    if (code !== undefined) workbook.write("chapters/jar/jar.ts", code);
    const verdict = await desk.check(coach());
    const text = verdict.problems.map(problemText).join("\n");
    return { ...verdict, text, ticks: verdictJson(verdict).list.map(({ done }) => done) };
  };
  return { workbook, desk, save };
}

test("each rule is one red and one green, and every green is counted and kept", async () => {
  const { workbook, desk, save } = sitDown();

  expect(await save({})).toMatchObject({ phase: "write-test", ticks: [false, false], cycle: 1 });
  expect(await save({ tests: TAKES })).toMatchObject({ phase: "make-it-pass", rule: 1, cycle: 1 });
  const green = await save({ code: LEAST });
  expect(green).toMatchObject({
    task: "make-it-pass",
    phase: "next-test",
    ticks: [true, false],
    cycle: 2,
    remarks: [],
  });
  expect(green.text).toContain(REFUSED);
  expect(green.text).not.toMatch(/RangeError|no more can be taken/);

  workbook.write("chapters/jar/jar.ts", "// ruined");
  desk.backToGreen();
  expect(workbook.read("chapters/jar/jar.ts")).toBe(LEAST);

  expect(await save({ tests: TAKES + REFUSES })).toMatchObject({
    phase: "make-it-pass",
    rule: 2,
    ticks: [true, false],
  });
  expect(await save({ code: JAR_CODE })).toMatchObject({ phase: "refactor", ticks: [true, true], remarks: [] });
  await save({ code: LEAST });
  await save({ code: JAR_CODE });
  expect(historyOf(desk.journal.read())).toMatchObject({ cycles: 2, testFirstCycles: 2, testFirst: [2] });
});

test("hints are for the rule at hand, and our test is shown only when they are used up", async () => {
  const { desk, save } = sitDown();
  const hint = async (change = {}) => nextHint(desk, needOf(await save(change)));

  expect((await hint({ tests: TAKES })).markdown).toBe("code 1a");
  expect((await hint({ code: LEAST })).markdown).toBe("test 2a");
  expect((await save({})).text).not.toContain("RangeError");
  expect((await hint()).markdown).toBe("test 2b");
  expect(problemText((await hint()).problem)).toContain("expect(() => new Jar().take(1)).toThrow(RangeError)");
  expect((await save({})).text).toContain("RangeError");
  expect((await hint({ tests: TAKES + REFUSES })).markdown).toBe("code 2a");
});

test("faking it is a green, and the rule then asks for another example", async () => {
  const verdict = await sitDown().save({ tests: TAKES, code: taking("this.#count -= 2;") });

  expect(verdict).toMatchObject({
    phase: "next-test",
    ticks: [false, false],
    text: expect.stringContaining("another example"),
  });
});

test("the rules can be taken in any order, even when an earlier one's test would hang", async () => {
  const code = taking("if (sweets > this.#count) throw new RangeError(); for (;;);");

  expect(await sitDown().save({ tests: REFUSES, code })).toMatchObject({
    phase: "next-test",
    rule: 1,
    ticks: [false, true],
  });
});

test("a type error in the code for one rule leaves the hints on that rule", async () => {
  const { save } = sitDown();
  await save({ tests: TAKES });

  expect(await save({ code: `${LEAST} const slip: string = 1;` })).toMatchObject({ phase: "make-it-pass", rule: 1 });
});

test("a test that passes while its rule is still unmet is not praised", async () => {
  const { save } = sitDown();
  await save({ tests: TAKES, code: LEAST });

  expect(await save({ tests: TAKES + TAKES_MORE })).toMatchObject({
    rule: 2,
    remarks: [],
    text: expect.stringContaining("another example"),
  });
});

test("a half-typed test leaves the hints on its rule", async () => {
  const { save } = sitDown();
  await save({ tests: TAKES, code: LEAST });

  expect(await save({ tests: `${TAKES} test("refuses", (` })).toMatchObject({ phase: "write-test", rule: 2 });
});

describe("the size of a step is remarked on, and never blocks", () => {
  test("a test that passes at once is fine", async () => {
    const { save } = sitDown();
    await save({ tests: TAKES });
    await save({ code: JAR_CODE });

    expect(await save({ tests: TAKES + REFUSES })).toMatchObject({
      task: "refactor",
      remarks: [expect.stringContaining("passed at once")],
    });
  });

  test("several failing tests get one remark", async () => {
    const { save } = sitDown();

    const several = { task: "make-it-pass", remarks: [expect.stringContaining("several new failing tests")] };
    expect(await save({ tests: TAKES + TAKES_MORE + REFUSES })).toMatchObject(several);
    expect(await save({})).toMatchObject(several);
    expect(await save({ code: JAR_CODE })).toMatchObject({ task: "refactor", remarks: [] });
  });

  test("code that came before its test is not counted as test-first", async () => {
    const { desk, save } = sitDown();
    await save({});

    expect((await save({ tests: TAKES, code: LEAST })).remarks).toEqual([
      expect.stringContaining("never saw this test fail"),
    ]);
    expect(historyOf(desk.journal.read())).toMatchObject({ cycles: 1, testFirstCycles: 0, testFirst: [] });
  });
});

describe("a test of a method of their own", () => {
  const OWN = `test("is empty", () => { expect(new Jar().isEmpty()).toBe(true); });\n`;
  const withOwn = (answer) => JAR_CODE.replace("count()", `isEmpty() { return ${answer}; }\n  count()`);

  test("is left out of the audit, and still runs on their code", async () => {
    const { save } = sitDown();

    expect(await save({ tests: TAKES + REFUSES + OWN, code: withOwn(true) })).toMatchObject({
      task: "refactor",
      remarks: [expect.stringContaining('"is empty" uses something that you added')],
    });
    expect(await save({ code: withOwn(false) })).toMatchObject({
      phase: "make-it-pass",
      text: expect.stringContaining('"is empty" fails'),
    });
  });

  test("is not what a slip in using unwritten code is taken for", async () => {
    const verdict = await sitDown().save({ tests: TAKES.replace("take(2)", "take(Promise.resolve(2))") });

    expect(verdict.text).not.toContain("only your");
  });

  test("excuses no other test", async () => {
    const verdict = await sitDown().save({ tests: OWN + TAKES.replace("toBe(0)", "toBe(1)"), code: withOwn(true) });

    expect(verdict).toMatchObject({
      task: "write-test",
      text: expect.stringContaining('"takes" fails even on our correct code'),
    });
  });

  test("is refused where the step is about not testing internals", async () => {
    const workbook = listedJar();
    workbook.edit(YAML, "kind: write", "kind: write\nown-names: refused");

    const verdict = await sitDown(workbook).save({ tests: TAKES + REFUSES + OWN, code: withOwn(true) });

    expect(verdict).toMatchObject({ task: "write-test", text: expect.stringContaining("public names alone") });
  });
});

test("a chapter with no list has its reference tests' titles for one", async () => {
  const verdict = await sitDown(new Workbook(startOf(2))).save({ tests: TAKES, code: LEAST });

  expect(verdictJson(verdict)).toMatchObject({
    phase: "next-test",
    list: [
      { rule: "every sweet can be taken", done: true },
      { rule: "no more can be taken than there are", done: false },
    ],
  });
});

test.each([
  ["nothing wrong", YAML, /$/, "\n", []],
  [
    "a rule with no test",
    YAML,
    "[no more]",
    "[no such]",
    [/"no more can.*belongs to no rule/, /has no reference test/, /gets past/],
  ],
  [
    "a bug under the wrong rule",
    YAML,
    "rule: 2,",
    "rule: 1,",
    [/rule 2.*has no planted bug/, /gets past the reference tests of rule 1/],
  ],
  ["a bug with no rule", YAML, "    rule: 1\n", "", [/does not say which rule/]],
  ["a rule that the lesson does not state", "chapters/jar/README.md", REFUSED, "Else", [/does not state rule 2/]],
  ["a rule with one hint", "chapters/jar/README.md", "---\n\ncode 2b", "", [/code hints for rule 2, and has 1/]],
])("verify on a list with %s", async (_what, file, from, to, faults) => {
  const workbook = listedJar();
  workbook.edit(file, from, to);

  expect(await verifyChapter(coach(), workbook.desk().listing, { hints: true })).toEqual(
    faults.map((fault) => expect.stringMatching(fault)),
  );
});
