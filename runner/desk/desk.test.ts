import { appendFileSync, existsSync, readdirSync, rmSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { fingerprint, textOf } from "../files/files.ts";
import { explainError } from "../files/refusal.ts";
import { endOf, JAR_CODE, jar, sharedCoach, startOf, Workbook } from "../testing/workbook.ts";
import { BACKUPS_KEPT } from "../workspace/backups.ts";
import { nextHint } from "./hints.ts";

/** Lets the first `writesLeft` changes to the disk through, and fails every one after that. */
const disk = vi.hoisted(() => ({ writesLeft: Number.POSITIVE_INFINITY, code: "" }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const failing =
    (name) =>
    (...args) => {
      if (disk.writesLeft-- <= 0) throw Object.assign(new Error(disk.code), { code: disk.code });
      return fs[name](...args);
    };
  return {
    ...fs,
    ...Object.fromEntries(
      ["writeFileSync", "appendFileSync", "renameSync", "mkdirSync"].map((name) => [name, failing(name)]),
    ),
  };
});

const coach = sharedCoach();
const CODE = "chapters/jar/jar.ts";
const JOURNAL = "chapters/jar/journal.jsonl";
const mine = () => endOf(2, { "jar.ts": `// mine\r\n${JAR_CODE}`, "notes/ideas.txt": "sherbet" });
const same = (files, other) =>
  expect(Object.fromEntries([...files].map(([path, bytes]) => [path, String(bytes)]))).toEqual(
    Object.fromEntries([...other].map(([path, bytes]) => [path, String(bytes)])),
  );

test.each([
  ["goto", (desk) => desk.goTo(4), startOf(4)],
  ["skip", (desk) => desk.skip(), startOf(3)],
  ["reset", (desk) => desk.reset(), startOf(1)],
])("%s replaces the folder, and undo brings back every byte", (_name, act, expected) => {
  const workbook = new Workbook(mine());
  const desk = workbook.desk();

  act(desk);
  same(desk.files(), expected);
  desk.undo();

  same(desk.files(), mine());
  expect(existsSync(workbook.path("chapters/jar/README.md"))).toBe(true);
});

test("undoing again and again reaches every backup, and the work that the first undo replaced", () => {
  const workbook = new Workbook();
  const desk = workbook.desk();
  for (const draft of ["first", "second"]) {
    workbook.write(CODE, draft);
    desk.reset();
  }
  workbook.write(CODE, "third");

  const seen = [1, 2, 3].map(() => desk.undo() && workbook.read(CODE));

  expect(seen).toEqual(["second", "first", "third"]);
});

test("only the newest backups are kept", () => {
  const workbook = new Workbook();
  const desk = workbook.desk();
  for (let draft = 1; draft <= BACKUPS_KEPT + 3; draft++) {
    workbook.write(CODE, `draft ${draft}`);
    desk.reset();
  }

  expect(readdirSync(workbook.path(".kata/backups/jar"))).toHaveLength(BACKUPS_KEPT);
  expect(textOf(desk.undo().files, "jar.ts")).toBe(`draft ${BACKUPS_KEPT + 3}`);
});

test("a damaged backup is set aside, and the one before it still works", () => {
  const workbook = new Workbook(mine());
  const desk = workbook.desk();
  desk.goTo(3);
  desk.goTo(1);
  workbook.write(".kata/backups/jar/0002.zip", "torn");

  expect(() => desk.undo()).toThrow("The last backup is damaged");
  desk.undo();

  same(desk.files(), mine());
});

describe.each([
  ["ENOSPC", "the disk is full"],
  ["EROFS", "the disk is read-only"],
])("when the disk gives %s at any point", (code, says) => {
  test.each([
    ["next", (desk) => desk.moveOn({ step: jar.steps[1], task: "refactor" })],
    ["goto", (desk) => desk.goTo(4)],
    ["reset", (desk) => desk.reset()],
    ["undo", (desk) => desk.undo()],
  ])("%s says so and loses nothing", (_name, act) => {
    let failures = 0;
    for (let finished = false; !finished; ) {
      const workbook = new Workbook(startOf(1, { "jar.ts": "// older" }));
      const desk = workbook.desk();
      desk.goTo(2);
      for (const [path, bytes] of mine()) workbook.write(`chapters/jar/${path}`, bytes);

      Object.assign(disk, { writesLeft: failures, code });
      try {
        act(desk);
        finished = true;
      } catch (error) {
        expect(explainError(error)).toContain(says);
        failures++;
      } finally {
        disk.writesLeft = Number.POSITIVE_INFINITY;
      }

      const states = [desk.files(), ...[1, 2, 3].map(() => desk.undo() && desk.files())];
      expect(states.some((files) => [...mine()].every(([path, bytes]) => files.get(path)?.equals(bytes)))).toBe(true);
      expect(states.map((files) => textOf(files, "jar.ts"))).toContain("// older");
    }
    expect(failures).toBeGreaterThan(5);
  });
});

test("a hand-out never replaces a file of the learner's own", async () => {
  const workbook = new Workbook(endOf(2, { "label.ts": "// my own label" }));
  const desk = workbook.desk();

  const notes = desk.moveOn(await desk.check(coach()));

  expect(workbook.read("chapters/jar/label.ts")).toBe("// my own label");
  expect(workbook.read("chapters/jar/label.ts.new")).toBe(textOf(startOf(3), "label.ts"));
  expect(notes).toEqual([expect.stringContaining("chapters/jar/label.ts.new")]);
});

describe("from a step that has gone wrong", () => {
  async function goneWrong() {
    const workbook = new Workbook(endOf(1, { "jar.ts": `// mine\n${textOf(endOf(1), "jar.ts")}` }));
    const desk = workbook.desk();
    desk.moveOn(await desk.check(coach()));
    workbook.write(CODE, "// ruined");
    workbook.write("chapters/jar/02-take.spec.ts", "// my test");
    return { workbook, desk };
  }

  test("the last green brings back their own code, and keeps their new test", async () => {
    const { workbook, desk } = await goneWrong();

    desk.backToGreen();

    expect(workbook.read(CODE)).toMatch(/^\/\/ mine/);
    expect(workbook.read("chapters/jar/02-take.spec.ts")).toBe("// my test");
  });

  test("a restart brings back their own code, and a fresh spec", async () => {
    const { workbook, desk } = await goneWrong();

    desk.restartStep();

    expect(workbook.read(CODE)).toMatch(/^\/\/ mine/);
    expect(workbook.read("chapters/jar/02-take.spec.ts")).toContain("test.todo");
  });
});

test("hints come one at a time, separately for the test and the code, and outlast the runner", () => {
  const workbook = new Workbook(startOf(2));
  const ask = (task) => nextHint(workbook.desk(), { step: 2, phase: task }).markdown;

  expect(["write-test", "make-it-pass", "strengthen-test", "write-test", "write-test", "refactor"].map(ask)).toEqual([
    "What is left afterwards?",
    "What is the opposite of adding?",
    "Take them all.",
    "Add 3, take 3, expect 0.",
    "Add 3, take 3, expect 0.",
    "There is nothing to tidy.",
  ]);
});

test("code written before its test is remarked on, and not blocked", async () => {
  const workbook = new Workbook(startOf(2));
  const desk = workbook.desk();
  await desk.check(coach());
  for (const [path, bytes] of endOf(2)) workbook.write(`chapters/jar/${path}`, bytes);

  expect(await desk.check(coach())).toMatchObject({
    task: "refactor",
    remarks: [expect.stringContaining("never saw this test fail")],
  });
});

test("finishing is undone by a reset, and comes back with undo", async () => {
  const desk = new Workbook(endOf(4)).desk();
  desk.moveOn(await desk.check(coach()));

  desk.reset();
  expect(desk.finished()).toBe(false);
  desk.undo();

  expect((await desk.check(coach())).task).toBe("done");
});

describe("the journal", () => {
  const hint = (level) =>
    `{"v":1,"at":"2027-01-01T00:00:00.000Z","event":"hint","step":2,"topic":"test","level":${level}}`;

  test.each([
    ["is torn", `${hint(1)}\n${hint(2).slice(0, 30)}`, 2],
    ["has a merge conflict", `<<<<<<< HEAD\r\n${hint(1)}\r\n=======\r\n${hint(2)}\r\n>>>>>>> other\r\n`, 3],
    ["is noise", "\u0000\u0001{{{\nnull\n[]\n", 1],
    ["is missing", undefined, 1],
  ])("costs only history when it %s", (_how, content, level) => {
    const workbook = new Workbook(mine());
    if (content) workbook.write(JOURNAL, content);

    nextHint(workbook.desk(), { step: 2, phase: "write-test" });

    expect(workbook.desk().step().number).toBe(2);
    expect(fingerprint(workbook.desk().files())).toBe(fingerprint(mine()));
    if (!content?.startsWith("\u0000"))
      expect(workbook.desk().journal.read().at(-1)).toMatchObject({ event: "hint", level });
  });

  test("from a newer version is refused and left alone", () => {
    const workbook = new Workbook(mine());
    const desk = workbook.desk();
    appendFileSync(workbook.path(JOURNAL), '{"v":2,"event":"new"}\n');

    expect(() => desk.reset()).toThrow("written by a newer version");
    expect(() => workbook.desk()).toThrow("written by a newer version");

    expect(workbook.read(JOURNAL)).toBe('{"v":2,"event":"new"}\n');
    same(desk.files(), mine());
  });

  test("tells them when deleting a spec has put them back a step", async () => {
    const workbook = new Workbook(endOf(1));
    const desk = workbook.desk();
    desk.moveOn(await desk.check(coach()));
    rmSync(workbook.path("chapters/jar/02-take.spec.ts"));

    expect((await desk.check(coach())).remarks).toEqual([expect.stringContaining("02-take.spec.ts has gone")]);
  });
});
