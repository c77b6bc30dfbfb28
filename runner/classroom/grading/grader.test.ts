import { readdirSync, renameSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { textOf } from "../../files/files.ts";
import { laidOut, zipOf } from "../../testing/submissions.ts";
import { endOf, JAR_CODE, jarListing, jarSpec, sharedCoach, startOf, Workbook } from "../../testing/workbook.ts";
import { assigned } from "../assignment/assignment.ts";
import { Grader } from "./grader.ts";

const coach = sharedCoach({ confined: true });

function grade(files, { through = 4, journal } = {}) {
  const grader = new Grader(coach(), { title: "", chapters: [assigned(jarListing, through)] });
  return grader.grade({ chapters: new Map([["jar", { files, journal }]]), notes: [] });
}

const takingOne = jarSpec(
  `test("it", () => { const jar = new Jar(); jar.add(3); jar.take(1); expect(jar.count()).toBe(2); });`,
);

test.each([
  ["an untouched chapter", startOf(1), [0, 0, 0, 0]],
  ["a finished one", endOf(4), [10, 10, 10, 10]],
  ["a test with no code yet", startOf(2, { "02-take.spec.ts": textOf(endOf(2), "02-take.spec.ts") }), [10, 5, 0, 0]],
  ["code with no test", startOf(2, { "jar.ts": JAR_CODE }), [10, 5, 0, 0]],
  ["tests that catch half of the bugs", endOf(4, { "02-take.spec.ts": takingOne }), [10, 7.5, 10, 10]],
  [
    "a test that fails on everything",
    endOf(4, { "02-take.spec.ts": jarSpec(`test("it", () => expect(new Jar().count()).toBe(9));`) }),
    [10, 5, 10, 10],
  ],
  ["a harden step as it was handed out", startOf(3), [10, 10, 0, 0]],
  ["a gutted given test", startOf(4, { "04-flavour.spec.ts": "" }), [10, 10, 10, 0]],
  [
    "a type error, which costs only the step they are on",
    endOf(4, { "jar.ts": `${JAR_CODE}export const n: string = 1;` }),
    [10, 10, 10, 0],
  ],
  [
    "a hang in one step",
    endOf(4, { "jar.ts": JAR_CODE.replace("this.#count -= sweets;", "for (;;);") }),
    [10, 5, 10, 10],
  ],
])("%s", async (_what, files, scores) => {
  const { score, chapters } = await grade(files);

  expect(chapters[0].steps.map((step) => step.score)).toEqual(scores);
  expect(score).toBe(scores.reduce((sum, part) => sum + part));
});

test("unfinished work beyond the assigned steps costs nothing", async () => {
  expect(await grade(startOf(4), { through: 2 })).toMatchObject({ score: 20, max: 20, problems: [] });
});

test("the journal is shown as self-reported, and cannot change a score", async () => {
  const lines = [
    '"event":"finished","step":4',
    '"event":"hint","step":1,"topic":"code","level":1',
    '"event":"verdict","step":2,"task":"make-it-pass","files":""',
  ];
  const journal = Buffer.from(lines.map((line) => `{"v":1,${line}}\n`).join(""));

  expect(await grade(startOf(1), { journal })).toMatchObject({
    score: 0,
    chapters: [{ selfReported: { hints: 1, testFirstSteps: [2] } }],
  });
  expect((await grade(endOf(4), { journal: Buffer.from('{"v":9}') })).score).toBe(40);
});

test("a reformatted copy of the reference is flagged, and their own work is not", async () => {
  const disguised = `// all my own\n${JAR_CODE.replaceAll('"', "'").replaceAll(";\n", "\n\n")}`;
  const own = {
    "jar.ts": JAR_CODE.replace("sweets > this.#count", "this.#count < sweets"),
    "02-take.spec.ts": takingOne,
  };

  expect((await grade(endOf(2, { "jar.ts": disguised }))).flags).toEqual([
    expect.stringContaining("all of the code, and 1 of 1 written specs"),
  ]);
  expect((await grade(endOf(2, own))).flags).toEqual([]);
  expect((await grade(startOf(1))).flags).toEqual([]);
});

describe("from assignment to gradebook", () => {
  test("the grader gives the score that submit showed", async () => {
    const learner = new Workbook(endOf(4, { "02-take.spec.ts": takingOne }));
    await learner.kata("assign jar");

    const submitted = await learner.kata("submit Zoë Student");
    renameSync(learner.path("Zoë-Student-submission.zip"), learner.path("upload.zip"));
    await learner.kata("grade upload.zip");

    expect(submitted.stdout).toContain("Score: 37.5/40");
    expect(JSON.parse(learner.read("grades/grades.json")).students).toMatchObject([
      { name: "Zoë Student", score: 37.5, max: 40, problems: [{ kind: "bug-survived", chapter: "jar", step: 2 }] },
    ]);
    expect(learner.read("grades/feedback/Zoë-Student.txt")).toMatch(
      /2\. Take sweets: 7.5 of 10.*will not give up its last sweet/s,
    );
  });

  test("bad submissions become rows, and hostile text stays text", async () => {
    const instructor = new Workbook();
    instructor.write("assignment.yaml", "chapters: [jar]");
    const shouting = jarSpec(`test("<img src=x onerror=alert(1)>\\u001b[2J", () => { throw new Error("=cmd()"); });`);
    const rigged = {
      "vitest.config.ts": Buffer.from("throw 1"),
      "solutions/jar/01-add/01-add.spec.ts": Buffer.alloc(0),
      ...laidOut(startOf(1)),
    };
    instructor.write(
      "in.zip",
      zipOf({
        "=SUM(A1);<b>_1_assignsubmission_file/work.zip": zipOf(laidOut(endOf(2, { "02-take.spec.ts": shouting }))),
        "CON.zip": zipOf(rigged),
        "con.zip": Buffer.from("torn"),
        "crash.zip": zipOf(
          laidOut(endOf(1, { "jar.ts": 'process.kill(process.pid, "SIGKILL"); export class Jar {}' })),
        ),
        "finished.zip": zipOf(laidOut(endOf(4))),
      }),
    );

    const { code, stdout } = await instructor.kata("grade in.zip out");

    const { students } = JSON.parse(instructor.read("out/grades.json"));
    expect(code).toBe(0);
    expect(students.map(({ name, score, problems }) => [name, score, problems[0]?.kind])).toEqual([
      ["=SUM(A1);<b>", 15, "test-wrong"],
      ["con", null, "submission"],
      ["CON", 0, "test-failed"],
      ["crash", 0, "crash"],
      ["finished", 40, undefined],
    ]);
    expect(instructor.read("out/grades.csv")).toMatch(
      /^\ufeffname,id,score,max,late,jar,.*\r\n"'=SUM\(A1\);<b>",1,15,40,/,
    );
    expect(instructor.read("out/report.html")).not.toMatch(/<img|<b>/);
    expect(stdout).not.toContain("\u001b");
    expect(readdirSync(instructor.path("out/feedback")).sort()).toEqual([
      "CON-student-2.txt",
      "SUM-A1-b-1.txt",
      "con-student.txt",
      "crash.txt",
      "finished.txt",
    ]);
  });
});
