import { expect, test } from "vitest";
import { ungradableImports } from "../../coach/explain/ungradable.ts";
import { filesOf, textOf } from "../../files/files.ts";
import { endOf, JAR_CODE, jar, jarListing, sharedCoach, startOf, Workbook } from "../../testing/workbook.ts";
import { assigned } from "../assignment/assignment.ts";
import { Grader } from "./grader.ts";
import { findPairs, writingIn } from "./pairs.ts";
import { stepsPassedOver } from "./skips.ts";

const coach = sharedCoach({ confined: true });
const grade = (work, entry, rules = {}) =>
  new Grader(coach(), { title: "", chapters: [entry], ...rules }).grade({
    chapters: new Map([["jar", work]]),
    notes: [],
  });
const twoSteps = assigned(jarListing, 2);
const HALF_TYPED = startOf(3, { "jar.ts": `${JAR_CODE}export function next() {` });

test("an unclosed brace in an unassigned step costs nothing, given the last greens", async () => {
  const greens = new Map([1, 2].map((step) => [step, endOf(step)]));

  expect(await grade({ files: HALF_TYPED, greens }, twoSteps)).toMatchObject({ score: 20, problems: [] });
});

test("without them it is flagged for a look", async () => {
  const { flags } = await grade({ files: HALF_TYPED }, twoSteps);

  expect(flags).toContainEqual(expect.stringMatching(/does not compile \(jar.ts:\d+\)/));
});

test("a green is run, and not taken on trust", async () => {
  const { score } = await grade({ files: startOf(1), greens: new Map([[2, startOf(1)]]) }, twoSteps);

  expect(score).toBe(0);
});

test.each([
  ["in a scratch file", endOf(2, { "scratch.ts": "export const n: string = 1;" }), 20],
  ["made in a later step", startOf(3, { "jar.ts": `${JAR_CODE}export const n: string = 1;` }), 20],
  ["in the step at hand", endOf(2, { "jar.ts": `${JAR_CODE}export const n: string = 1;` }), 15],
])("a type error %s is charged only if it is assigned work", async (_where, files, score) => {
  expect((await grade({ files }, twoSteps)).score).toBe(score);
});

test("a range of steps shares out the points", async () => {
  const { chapters } = await grade({ files: endOf(2) }, assigned(jarListing, 3, undefined, 2));

  expect(chapters[0].steps.map(({ number, score, max }) => [number, score, max])).toEqual([
    [2, 10, 10],
    [3, 0, 10],
  ]);
});

test("a skipped step earns nothing only where the assignment says so", async () => {
  const work = { files: endOf(2), journal: Buffer.from('{"v":1,"event":"skip","step":1}\n') };

  expect((await grade(work, twoSteps)).score).toBe(20);
  expect((await grade(work, twoSteps, { skipped: "zero" })).score).toBe(10);
});

test.each([
  ["skip 1, skip 2, green 3", [1, 2]],
  ["goto 4", [1, 2, 3]],
  ["next 1, next 2, goto 1, goto 4", [3]],
  ["skip 1, undo 1", []],
  ["skip 1, goto 1, next 1", []],
  ["skip 1, reset 1", []],
  ["green 1, skip 1", []],
  ["next 1, skip 2, green 2", [2]],
  ["red 3, goto 3", []],
])("after %s, the steps passed over are %j", (story, steps) => {
  const entries = story.split(", ").map((move) => {
    const [event, step] = move.split(" ");
    const task = { green: "refactor", red: "make-it-pass" }[event];
    return { event: task ? "verdict" : event, task, step: Number(step) };
  });

  expect(stepsPassedOver(entries)).toEqual(steps);
});

test("check, submit and grade all refuse a package that the grader may lack, until the assignment names it", async () => {
  const workbook = new Workbook(endOf(1, { "jar.ts": `import "extra";\n${textOf(endOf(1), "jar.ts")}` }));
  workbook.write("node_modules/extra/index.js", "");
  workbook.write("node_modules/extra/index.d.ts", "");
  const outcomes = async (assignment) => {
    workbook.write("assignment.yaml", assignment);
    const [check, submit] = [await workbook.kata("check jar"), await workbook.kata("submit a")];
    const graded = await workbook.kata("grade a-submission.zip");
    return [check.code, ...[submit, graded].map(({ stdout }) => /\d+\/10/.exec(stdout)[0]), submit.stdout];
  };

  expect(await outcomes("chapters: [jar:1]")).toEqual([1, "0/10", "0/10", expect.stringMatching(/jar.ts:1: .*extra/s)]);
  expect((await outcomes("chapters: [jar:1]\npackages: [extra]")).slice(0, 3)).toEqual([0, "10/10", "10/10"]);
});

test.each([
  ['import { isMainThread } from "node:worker_threads";', 0],
  ['import * as threads from "worker_threads";\nexport const start = () => new threads.Worker("a.js");', 1],
  ['import { execFile } from "node:child_process";', 1],
])("only an import that would start something is ungradable: %s", (line, problems) => {
  const files = endOf(1, { "jar.ts": `${line}\n${textOf(endOf(1), "jar.ts")}` });

  expect(ungradableImports({ chapter: { ...jar, packages: ["vitest"] }, step: jar.steps[0], files })).toHaveLength(
    problems,
  );
});

/** Code that no two seeds share. */
const invented = (seed, name = "n") =>
  Array.from(
    { length: 12 },
    (_, line) => `export const ${name}${line} = (${name}: number) => ${name} * ${seed} + ${line};`,
  ).join("\n");
const COMMON = invented(999);
const pairsAmong = (sources) => {
  const read = writingIn(jar);
  return findPairs(sources.map((own) => [read(endOf(4, { "own.ts": own, "lecture.ts": COMMON }))]));
};

test("a renamed copy is found, and what is handed out or common to the class is not", () => {
  const sources = [...Array.from({ length: 300 }, (_, seed) => invented(seed)), `// Mine\n${invented(7, "count")}`];

  const pairs = pairsAmong(sources);

  expect(pairs.map(({ students, files }) => [students, files.map((sides) => sides.map(({ file }) => file))])).toEqual([
    [[7, 300], [["own.ts", "own.ts"]]],
  ]);
});

test("the reference is recognised through renaming", async () => {
  const files = new Map([
    ...endOf(2),
    ...filesOf({
      "jar.ts": JAR_CODE.replaceAll("#count", "#n").replaceAll("(sweets", "(s").replaceAll("= sweets", "= s"),
    }),
  ]);

  expect((await grade({ files }, twoSteps)).flags).toEqual([expect.stringContaining("all of the code")]);
});
