import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { emptyResult } from "../engine/results.ts";
import { endOf, jar } from "../testing/workbook.ts";
import { rule } from "./rule.ts";

const failure = { name: "AssertionError", message: "no", places: [], test: "it" };
const ran = (state, more = {}) => ({ ...emptyResult(), tests: [{ name: "it", state }], assertions: 1, ...more });
const RESULTS = {
  pass: ran("pass"),
  fail: ran("fail", { failures: [failure] }),
  todo: ran("todo", { assertions: 0 }),
  skip: ran("skip", { assertions: 0 }),
  empty: ran("pass", { assertions: 0 }),
  syntax: { ...emptyResult(), loadFailure: { ...failure, name: "SyntaxError" } },
  hang: { ...emptyResult(), stop: { cause: "endless-loop" } },
  crash: { ...emptyResult(), stop: { cause: "memory" } },
  unhandled: ran("pass", { unhandled: [failure] }),
};
const STEPS = { given: 1, write: 2, harden: 3, last: 4 };
const ALL_WELL = {
  kind: "write",
  reference: "pass",
  rewrite: "pass",
  before: "fail",
  own: "pass",
  book: "pass",
  typeError: false,
  bugs: ["fail", "fail"],
  earlierBugs: ["fail", "fail"],
  finished: false,
};

function auditOf(step, { reference, rewrite, before, bugs }) {
  return {
    step,
    outline: { imports: [], expectations: [], checksOtherwise: false, only: [] },
    ownModules: [],
    ownNames: [],
    leftOut: [],
    typeFaults: [],
    onReference: RESULTS[reference],
    rewrites: [{ variant: { says: "is worded differently" }, result: RESULTS[rewrite] }],
    onBefore: step.kind === "write" ? RESULTS[before] : undefined,
    bugs: bugs.map((result, index) => ({ variant: { says: `has bug ${index}` }, result: RESULTS[result] })),
  };
}

function ruleOn(changes) {
  const facts = { ...ALL_WELL, ...changes };
  const step = jar.steps[STEPS[facts.kind] - 1];
  return rule({
    chapter: jar,
    step,
    files: endOf(step.number),
    finished: facts.finished,
    audit: step.kind === "given" ? undefined : auditOf(step, facts),
    code: {
      signatures: [],
      types: facts.typeError
        ? [{ copy: "own", file: "jar.ts", line: 1, code: 2322, message: "no", syntax: false }]
        : [],
      runs: ["own", "book"].map((copy) => ({ copy, spec: step.spec, result: RESULTS[facts[copy]] })),
    },
    earlier: facts.kind === "last" ? [auditOf(jar.steps[1], { ...ALL_WELL, bugs: facts.earlierBugs })] : [],
  });
}

test.each([
  [{ reference: "syntax" }, "write-test", "syntax-error"],
  [{ reference: "todo" }, "write-test", "no-test"],
  [{ reference: "skip" }, "write-test", "no-test"],
  [{ reference: "empty", kind: "harden" }, "write-test", "no-test"],
  [{ reference: "fail" }, "write-test", "test-wrong"],
  [{ rewrite: "fail", kind: "harden" }, "write-test", "test-wrong"],
  [{ reference: "hang" }, "write-test", "timeout"],
  [{ rewrite: "crash" }, "write-test", "crash"],
  [{ before: "pass" }, "write-test", "test-weak"],
  [{ before: "pass", kind: "harden" }, "refactor", undefined],
  [{ before: "hang" }, "refactor", undefined],
  [{ typeError: true }, "make-it-pass", "type-error"],
  [{ own: "syntax", kind: "given" }, "make-it-pass", "test-failed"],
  [{ own: "fail" }, "make-it-pass", "test-failed"],
  [{ own: "skip", book: "fail", kind: "given" }, "make-it-pass", "test-failed"],
  [{ own: "hang" }, "make-it-pass", "timeout"],
  [{ own: "unhandled" }, "make-it-pass", "crash"],
  [{ bugs: ["fail", "pass"] }, "strengthen-test", "bug-survived"],
  [{ bugs: ["hang", "crash"] }, "refactor", undefined],
  [{ kind: "last", earlierBugs: ["pass", "fail"], finished: true }, "strengthen-test", "bug-survived"],
  [{ kind: "last" }, "refactor", undefined],
  [{ kind: "last", finished: true }, "done", undefined],
  [{ finished: true }, "refactor", undefined],
])("%j gives %s (%s)", (facts, task, kind) => {
  const ruling = ruleOn(facts);

  expect([ruling.task, ruling.problems[0]?.kind]).toEqual([task, kind]);
});

describe("whatever the evidence", () => {
  // Mostly well, or the later rows of the table would hardly ever be reached.
  const mostly = (usual, ...others) =>
    fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary: fc.constantFrom(...others) });
  const WRONG = ["fail", "hang", "crash", "unhandled"];
  const bugs = fc.array(mostly("fail", "pass", ...WRONG), { minLength: 1, maxLength: 3 });
  const anyFacts = fc.record({
    kind: fc.constantFrom(...Object.keys(STEPS)),
    reference: mostly("pass", "todo", "skip", "empty", "syntax", ...WRONG),
    rewrite: mostly("pass", ...WRONG),
    before: mostly("fail", "pass", "hang"),
    own: mostly("pass", "syntax", ...WRONG),
    book: mostly("pass", ...WRONG),
    typeError: mostly(false, true),
    bugs,
    earlierBugs: bugs,
    finished: fc.boolean(),
  });
  const always = (check) => fc.assert(fc.property(anyFacts, check), { seed: 2027, numRuns: 1000 });
  const audited = ({ kind }) => kind === "write" || kind === "harden";
  const underWay = ({ bugs }) => bugs.includes("pass") && bugs.some((outcome) => outcome !== "pass");
  const soundTest = (facts) =>
    !audited(facts) ||
    (facts.reference === "pass" &&
      facts.rewrite === "pass" &&
      (facts.kind === "harden" || facts.before !== "pass" || underWay(facts)));
  const soundCode = (facts) => facts.own === "pass" && facts.book === "pass" && !facts.typeError;

  test("a step is green exactly when nothing at all is wrong", () =>
    always((facts) => {
      const survivor =
        (audited(facts) && facts.bugs.includes("pass")) ||
        (facts.kind === "last" && facts.earlierBugs.includes("pass"));
      const { task, problems } = ruleOn(facts);

      expect(["refactor", "done"].includes(task)).toBe(soundTest(facts) && soundCode(facts) && !survivor);
      expect(problems.length === 0).toBe(["refactor", "done"].includes(task));
    }));

  test("the test comes before the code, and the code before the bugs", () =>
    always((facts) => {
      const { task } = ruleOn(facts);

      expect(task === "write-test").toBe(!soundTest(facts));
      expect(task === "make-it-pass").toBe(soundTest(facts) && !soundCode(facts));
    }));

  test("only finishing the last step gives done", () =>
    always((facts) => {
      fc.pre(!(facts.finished && facts.kind === "last"));

      expect(ruleOn(facts).task).not.toBe("done");
    }));

  test("every problem says what happened, where, and what to try", () =>
    always((facts) => {
      for (const problem of ruleOn(facts).problems) {
        expect(problem).toMatchObject({
          message: expect.stringMatching(/\w/),
          advice: expect.stringMatching(/\w/),
          file: expect.stringMatching(/^chapters\/jar\//),
        });
      }
    }));
});
