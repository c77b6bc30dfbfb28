import { describe, expect, test } from "vitest";
import { filesOf, overlay, pick, textOf } from "../files/files.ts";
import { endOf, JAR_CODE, jar, jarSpec, sharedCoach, startOf } from "../testing/workbook.ts";
import { problemText, verdictJson } from "./verdict.ts";

const coach = sharedCoach();

async function judge(files, asking) {
  const verdict = await coach().verdict(jar, files, asking);
  const [first] = verdict.problems;
  expect(JSON.stringify(verdictJson(verdict))).not.toMatch(/\.kata|node_modules|__vite|\n\s+at /);
  return { ...verdict, ...first, text: first ? problemText(first) : "" };
}

const without = (files, path) => pick(files, (other) => other !== path);
const takeSpec = (body, more = {}) => ({ "02-take.spec.ts": jarSpec(body), ...more });
const EMPTYING = "const jar = new Jar(); jar.add(3); jar.take(3);";
const GOOD_TEST = `test("empties", () => { ${EMPTYING} expect(jar.count()).toBe(0); });`;

describe("a test that proves nothing gets its own explanation", () => {
  test.each([
    [`test("it", () => { expect(true).toBe(true); });`, "write-test", "test-weak", "It can never fail"],
    [`test("it", () => { const one = 1; expect(one + 1).toBe(2); });`, "write-test", "test-weak", "It can never fail"],
    [
      `test("it", () => { expect(1).toBe(2); });`,
      "write-test",
      "test-wrong",
      "No change to the code could ever make it pass",
    ],
    [`test("it", () => {});`, "write-test", "no-test", "asserts nothing"],
    [`test("it", () => { ${EMPTYING} });`, "write-test", "no-test", "asserts nothing"],
    [`test("it", () => { ${EMPTYING} expect(jar.count() === 0); });`, "write-test", "no-test", "no matcher"],
    [
      `test("it", () => { [].forEach((n) => expect(n).toBe(1)); });`,
      "write-test",
      "no-test",
      "without reaching any `expect`",
    ],
    [GOOD_TEST.replace("test(", "test.skip("), "write-test", "no-test", "is skipped"],
    [`test.todo("it");`, "write-test", "no-test", "still a todo"],
    ["", "write-test", "no-test", "holds no test"],
    [
      `test("it", () => { expect(new Jar().count()).toBe(0); });`,
      "write-test",
      "test-weak",
      "as it was before this step",
    ],
    [
      `test("it", () => { expect(() => new Jar().take(1)).toThrow(); });`,
      "write-test",
      "test-weak",
      "A bare `toThrow()`",
    ],
    [
      `test("it", () => { expect(typeof new Jar().take).toBe("function"); });`,
      "strengthen-test",
      "bug-survived",
      "only checks that something exists",
    ],
    [
      `test("it", () => { expect(new Jar().take).toBeDefined(); });`,
      "strengthen-test",
      "bug-survived",
      "only checks that something exists",
    ],
    [
      `test("it", () => { expect(new Jar()).toHaveProperty("take"); });`,
      "strengthen-test",
      "bug-survived",
      "only checks that something exists",
    ],
  ])("%s", async (body, task, kind, says) => {
    expect(await judge(endOf(2, takeSpec(body)))).toMatchObject({
      task,
      kind,
      text: expect.stringContaining(says),
      file: "chapters/jar/02-take.spec.ts",
    });
  });

  test("in a harden step too", async () => {
    expect(await judge(startOf(3))).toMatchObject({
      task: "strengthen-test",
      text: expect.stringContaining("It can never fail"),
      line: 4,
    });
  });
});

test.each([
  [
    "it, describe and a hook",
    `describe("jar", () => { let jar: Jar; beforeEach(() => { jar = new Jar(); jar.add(3); }); it("empties", () => { jar.take(3); expect(jar.count()).toBeLessThan(1); }); });`,
  ],
  [
    "test.each",
    `test.each([[1, 2], [3, 0]])("%i", (taken, left) => { const jar = new Jar(); jar.add(3); jar.take(taken); expect(jar.count()).toStrictEqual(left); });`,
  ],
  [
    "the context's expect, concurrently",
    `test.concurrent("it", async ({ expect }) => { await null; ${EMPTYING} expect(jar.count()).toBe(0); });`,
  ],
  ["Chai's assert", `test("it", () => { ${EMPTYING} assert.equal(jar.count(), 0); });`],
  ["Chai's property style", `test("it", () => { ${EMPTYING} expect(jar.count() === 0).to.be.true; });`],
  [
    "node:assert",
    `import { strictEqual } from "node:assert"; test("it", () => { ${EMPTYING} strictEqual(jar.count(), 0); });`,
  ],
  ["a throw of its own", `test("it", () => { ${EMPTYING} if (jar.count() !== 0) throw new Error("no"); });`],
  ["an inline snapshot", `test("it", () => { ${EMPTYING} expect(jar.count()).toMatchInlineSnapshot("0"); });`],
  [
    "a helper file",
    `import { expectEmpty } from "./support/checks"; test("it", () => { ${EMPTYING} expectEmpty(jar); });`,
  ],
  ["a todo left beside it", `${GOOD_TEST} test.todo("more");`],
])("a good test is accepted with %s", async (_style, body) => {
  const helper = `import { expect } from "vitest"; import type { Jar } from "../jar.ts"; export const expectEmpty = (jar: Jar) => expect(jar.count()).toBe(0);`;

  expect(await judge(endOf(2, takeSpec(body, { "support/checks.ts": helper })))).toMatchObject({
    task: "refactor",
    problems: [],
  });
});

test.each([GOOD_TEST, `test("refuses", () => { expect(() => new Jar().take(1)).toThrow(RangeError); });`])(
  "a method that does not exist yet is a proper first red: %s",
  async (body) => {
    const verdict = await judge(startOf(2, takeSpec(body)));

    expect(verdict).toMatchObject({ task: "make-it-pass", kind: "test-failed", line: 3 });
    expect(verdict.text).toMatch(/`take` does not exist yet.*proper first red.*add `take` to chapters\/jar\/jar.ts/s);
  },
);

test("a value of the wrong kind is not mistaken for something that does not exist yet", async () => {
  const spec = takeSpec(
    `test("it", () => { const jar = new Jar(); jar.add(1); const take = jar.take.bind(jar); take(1); expect(jar.count()).toBe(0); });`,
  );
  const code = JAR_CODE.replace(/take\(.*?\n {2}}/s, "take = { bind: (_jar: Jar): any => 1 };");

  expect((await judge(endOf(2, { ...spec, "jar.ts": code }))).text).toMatch(
    /^The test "it" fails:\s+TypeError: take is not a function/,
  );
});

describe("a test that leans on what the lesson does not promise is told what", () => {
  const refusal = (words) => `${GOOD_TEST} test("it", () => { expect(() => new Jar().take(1)).toThrow("${words}"); });`;

  test.each([
    ["our wording", refusal("not enough sweets"), "words the error differently"],
    ["their own wording", refusal("the jar is empty"), "words the error differently"],
    [
      "a property of their own",
      `test("it", () => { ${EMPTYING} expect(jar.sweets).toBe(0); });`,
      "Property 'sweets' does not exist",
    ],
  ])("%s", async (_what, body, says) => {
    expect(await judge(endOf(2, takeSpec(body)))).toMatchObject({
      task: "write-test",
      kind: "test-wrong",
      text: expect.stringContaining(says),
    });
  });

  test("and a plain mistake is not blamed on what the lesson leaves open", async () => {
    const verdict = await judge(endOf(2, takeSpec(GOOD_TEST.replace("toBe(0)", "toBe(1)"))));

    expect(verdict).toMatchObject({ kind: "test-wrong", expected: "1", received: "0" });
    expect(verdict.text).not.toContain("words the error");
  });

  test("a module of their own solution", async () => {
    const spec = jarSpec(GOOD_TEST).replace("./jar.ts", "./glass.ts");

    const verdict = await judge(
      endOf(2, { "glass.ts": JAR_CODE, "jar.ts": 'export * from "./glass.ts";', "02-take.spec.ts": spec }),
    );

    expect(verdict.text).toContain("imports chapters/jar/glass.ts, which is part of your solution");
  });
});

test("a surviving bug is named, with the author's advice", async () => {
  const verdict = await judge(
    endOf(2, takeSpec(GOOD_TEST.replace("take(3)", "take(1)").replace("toBe(0)", "toBe(2)"))),
  );

  expect(verdict.text).toMatch(
    /caught 1 of the 2 bugs.*missed a jar that.*will not give up its last sweet.*Empty the jar/s,
  );
});

describe("tampering with a given test gains nothing", () => {
  const given = textOf(startOf(1), "01-add.spec.ts");

  test.each([
    ["editing", startOf(1, { "01-add.spec.ts": given.replace("toBe(5)", "toBe(0)") })],
    ["skipping", startOf(1, { "01-add.spec.ts": given.replace("test(", "test.skip(") })],
    ["emptying", startOf(1, { "01-add.spec.ts": "" })],
    ["deleting", without(startOf(1), "01-add.spec.ts")],
  ])("%s it", async (_how, files) => {
    expect(await judge(files)).toMatchObject({
      task: "make-it-pass",
      kind: "test-failed",
      file: "chapters/jar/jar.ts",
      text: expect.stringContaining("as it was handed out"),
    });
  });

  test("and they are shown the whole of our test, since they have no copy to read", async () => {
    const { bookTest } = await judge(startOf(1, { "01-add.spec.ts": "" }));

    expect(bookTest.lines.map(({ number, marked }) => (marked ? `>${number}` : number))).toEqual([4, 5, 6, 7, ">8"]);
  });

  test("removing a type test", async () => {
    expect(await judge(startOf(4, { "04-flavour.spec.ts": "" }))).toMatchObject({
      kind: "type-error",
      text: expect.stringContaining("should reject"),
    });
  });

  test("bending handed-out test code to fit wrong code", async () => {
    const bent = {
      "label.ts": textOf(endOf(3), "label.ts").replace("jar.count()", "7"),
      "full-jar.ts": textOf(endOf(3), "full-jar.ts").replace("12", "7"),
    };
    const files = endOf(3, { ...bent, "03-label.spec.ts": textOf(endOf(3), "03-label.spec.ts").replace("12", "7") });

    expect(await judge(files)).toMatchObject({ task: "make-it-pass", expected: '"12 sweets"', received: '"7 sweets"' });
  });

  test("and reformatting it costs nothing", async () => {
    expect((await judge(endOf(1, { "01-add.spec.ts": given.replaceAll('"', "'") }))).task).toBe("refactor");
  });
});

test("breaking an earlier step is reported as that, ahead of the current red", async () => {
  const verdict = await judge(
    endOf(2, { "jar.ts": JAR_CODE.replace("+= sweets", "= sweets").replace("-= sweets", "-= 0") }),
  );

  expect(verdict).toMatchObject({
    task: "make-it-pass",
    earlierStep: 1,
    text: expect.stringContaining("breaks an earlier step"),
  });
});

test("correct code passes in another style, split over files", async () => {
  const pile = "export class Pile { items: true[] = []; }";
  const code = `import { Pile } from "./parts/pile.js";
    export class Jar extends Pile {
      add = (n: number) => { this.items.push(...Array(n).fill(true)); };
      take(n: number) { if (n > this.count()) throw new RangeError("no"); this.items.length -= n; }
      count() { return this.items.length; }
    }`;

  expect((await judge(endOf(4, { "jar.ts": code, "parts/pile.ts": pile }))).task).toBe("refactor");
});

describe("a mishap in their code names its cause", () => {
  const adding = (statement) =>
    endOf(1, { "jar.ts": JAR_CODE.replace("this.#count += sweets;", `this.#count += sweets; ${statement}`) });

  test.each([
    ["a type error", adding('const n: number = "1";'), "type-error", /not assignable/, 5],
    ["a syntax error", adding("add(;"), "syntax-error", /jar.ts has a syntax error/, 5],
    ["an endless loop", adding("while (sweets > 0);"), "timeout", /"sweets add up".*endless loop/, 4],
    [
      "runaway recursion",
      adding("this.add(0);"),
      "test-failed",
      /"sweets add up".*runaway recursion/s,
      expect.any(Number),
    ],
    ["process.exit", adding("process.exit(0);"), "test-failed", /"sweets add up".*process.exit/s, 5],
    [
      "an unhandled rejection",
      adding('Promise.reject(new Error("late"));'),
      "crash",
      /unhandled rejection.*"sweets add up".*late/s,
      5,
    ],
    ["a thrown non-error", adding('throw "sticky";'), "test-failed", /"sweets add up".*not an Error: sticky/s, 4],
    [
      "a wrong import path",
      endOf(1, { "jar.ts": `import "./jarr.ts";\n${JAR_CODE}` }),
      "test-failed",
      /"\.\/jarr.ts" leads to no file.*"\.\/jar.ts"/s,
      1,
    ],
    ["an undeclared private field", adding("this.#lid = 1;"), "type-error", /#lid/, 5],
    [
      "a forgotten export",
      endOf(1, { "jar.ts": JAR_CODE.replace("export ", "") }),
      "type-error",
      /not exported.*Put `export`/s,
      2,
    ],
    [
      "a deleted stub",
      without(endOf(1), "jar.ts"),
      "test-failed",
      /jar.ts is missing. Was it deleted or renamed/,
      undefined,
    ],
    [
      "UTF-16",
      overlay(endOf(1), new Map([["jar.ts", Buffer.from(`\ufeff${JAR_CODE}`, "utf16le")]])),
      "syntax-error",
      /saved as UTF-16/,
      1,
    ],
    [
      "a legacy code page",
      overlay(endOf(1), new Map([["jar.ts", Buffer.from(`\n// café\n${JAR_CODE}`, "latin1")]])),
      "syntax-error",
      /Windows-1252/,
      2,
    ],
  ])("%s", async (_what, files, kind, says, line) => {
    const verdict = await judge(files);

    expect([verdict.task, verdict.kind, verdict.line]).toEqual(["make-it-pass", kind, line]);
    expect(verdict.text).toMatch(says);
  });

  test.each([
    [
      "a timer left open",
      adding("setInterval(() => {}, 1000);"),
      /"sweets add up" left a timer open \(chapters\/jar\/jar.ts:5\)/,
    ],
    ["a flood of output", adding("for (let i = 0; i < 1e5; i++) console.log(i);"), /flood of output. It was capped/],
    [
      "an expect with no matcher",
      endOf(2, takeSpec(GOOD_TEST.replace("toBe(0);", "toBe(0); expect(jar);"))),
      /02-take.spec.ts:3 has no matcher/,
    ],
    [
      "a server opened at import",
      endOf(2, {
        "jar.ts": `import { createServer } from "node:http";\ncreateServer().listen(0, "127.0.0.1");\n${JAR_CODE}`,
      }),
      /left a server open \(chapters\/jar\/jar.ts:2\)/,
    ],
    ["fake timers left on", endOf(2, takeSpec(`vi.useFakeTimers(); ${GOOD_TEST}`)), /left fake timers on/],
    [
      "any where no lesson gives a type",
      endOf(2, { "mine.ts": "// Not any comment.\nexport const parse = (value: any): string => value.name;" }),
      /mine.ts:2 has the type `any`/,
    ],
    [
      "a stray test.only",
      endOf(2, takeSpec(GOOD_TEST.replace("test(", "test.only("))),
      /02-take.spec.ts:3 has a stray `test.only`/,
    ],
  ])("%s passes, as it would in Vitest, with a remark", async (_what, files, says) => {
    const verdict = await judge(files);

    expect(verdict).toMatchObject({ task: "refactor", remarks: [expect.stringMatching(says)] });
    expect(verdict.output.length).toBeLessThan(10_000);
  });
});

test.each([
  ["a syntax error", 'test("it", () => {', "syntax-error", "has a syntax error"],
  ["a wrong import path", 'import "./jars.ts";', "syntax-error", 'Did you mean "./jar.ts"'],
  [
    "an import from solutions/",
    'import "../../solutions/jar/02-take/jar.ts";',
    "syntax-error",
    "only from its own folder",
  ],
  ["a missing import", 'afterEach(() => {}); test("it", () => {});', "syntax-error", "Add `afterEach` to the import"],
  [
    "a misspelled matcher",
    `test("it", () => { ${EMPTYING} expect(jar.count()).toEqaul(0); });`,
    "test-wrong",
    "no such matcher",
  ],
  [
    "a throw outside a function",
    `test("it", () => { expect(new Jar().take(1)).toThrow(RangeError); });`,
    "test-wrong",
    "The call threw before `expect` had started",
  ],
])("a mishap in their spec keeps them on the test: %s", async (_what, body, kind, says) => {
  expect(await judge(endOf(2, takeSpec(body)))).toMatchObject({
    task: "write-test",
    kind,
    text: expect.stringContaining(says),
  });
});

test("CRLF and a byte-order mark change nothing", async () => {
  const windows = (files) =>
    filesOf(
      Object.fromEntries(
        [...files.keys()].map((path) => [path, `\ufeff${textOf(files, path).replaceAll("\n", "\r\n")}`]),
      ),
    );

  for (const files of [startOf(1), startOf(3), endOf(4)]) {
    expect(verdictJson(await judge(windows(files)))).toEqual(verdictJson(await judge(files)));
  }
});

describe("before the chapter is done", () => {
  test("an earlier test that was weakened is caught", async () => {
    const verdict = await judge(endOf(4, takeSpec('test.todo("it");')), { finished: true });

    expect(verdict).toMatchObject({ task: "write-test", kind: "no-test", earlierStep: 2 });
  });

  test("an earlier spec may use what came later", async () => {
    const grown = `import { label } from "./label.ts"; ${GOOD_TEST} test("label", () => { expect(label(new Jar())).toBe("0 sweets"); });`;

    expect((await judge(endOf(4, takeSpec(grown)), { finished: true })).task).toBe("done");
  });
});

test("a chapter that needs a missing program says so", async () => {
  const verdict = coach().verdict({ ...jar, commands: ["no-such-program"] }, startOf(1));

  await expect(verdict).rejects.toThrow("The jar chapter needs no-such-program, which is not installed");
});
