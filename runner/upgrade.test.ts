// Everything in testing/released-1 was written by the release that fixed version 1 of each format, f1758a6.
// Those files never change. Its .kata folder is called "kept" there, because git ignores the real name.
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findChapter, readBook } from "./book/book.ts";
import { Desk } from "./desk/desk.ts";
import { Workbook } from "./testing/workbook.ts";

const RELEASED = join(import.meta.dirname, "testing", "released-1");

function oldWorkbook() {
  const workbook = new Workbook();
  cpSync(RELEASED, workbook.root, { recursive: true });
  cpSync(join(RELEASED, "kept"), workbook.path(".kata"), { recursive: true });
  return { workbook, desk: new Desk(workbook.root, findChapter(readBook([workbook.root]), "stack")) };
}

test("every line of its journal is read, and new lines go after them", async () => {
  const { workbook, desk } = oldWorkbook();
  const written = workbook.read("chapters/stack/journal.jsonl");
  const lines = written.trim().split("\n");

  expect(desk.journal.read()).toEqual(lines.map((line) => ({ ...JSON.parse(line), v: undefined, at: undefined })));
  expect(desk.recorded()).toMatchObject({ step: 3, phase: "refactor" });
  await workbook.kata("next stack");
  expect(workbook.read("chapters/stack/journal.jsonl").slice(0, written.length)).toBe(written);
  expect(desk.finished()).toBe(true);
});

test("its backups and its last green come back whole", () => {
  const { workbook, desk } = oldWorkbook();
  const green = desk.files();
  const undo = () => desk.undo() && [...desk.files().keys()];

  workbook.write("chapters/stack/double.ts", "// ruined");
  desk.backToGreen();
  expect(desk.files()).toEqual(green);

  undo();
  expect(undo()).toEqual(["01-double.spec.ts", "02-is-even.spec.ts", "double.ts"]);
  expect(workbook.read("chapters/stack/double.ts")).toBe(workbook.read("solutions/stack/01-double/double.ts"));
  expect(undo()).toEqual(["01-double.spec.ts", "double.ts"]);
  expect(workbook.read("chapters/stack/double.ts")).toBe(workbook.read("solutions/stack/01-double/start/double.ts"));
});

test("its chapter verifies, and the work in its folders is still green", async () => {
  const { workbook } = oldWorkbook();

  expect(await workbook.kata("verify stack")).toMatchObject({ code: 0 });
  for (const [name, number] of Object.entries({ stack: 3, hello: 1 })) {
    const { stdout } = await workbook.kata(`check ${name} --json`);
    expect(JSON.parse(stdout)).toMatchObject({ step: { number }, task: "refactor" });
  }
});

test("its submission gets the same grades against its assignment", async () => {
  const { workbook } = oldWorkbook();
  // The book's own chapters gain bugs, so their number is no part of a grade that was not earned.
  const then = JSON.parse(readFileSync(join(RELEASED, "grades", "grades.json"), "utf8"), (_key, value) =>
    value?.bugsPlanted && value.score === 0 ? { ...value, bugsPlanted: expect.any(Number) } : value,
  );

  await workbook.kata("grade student-submission.zip");

  expect(existsSync(workbook.path("grades/report.html"))).toBe(true);
  expect(JSON.parse(workbook.read("grades/grades.json"))).toMatchObject(then);
});

test("a test helper that their step has gained since is handed out", async () => {
  const { workbook } = oldWorkbook();
  workbook.write("solutions/stack/03-at-least-zero/start/helper.ts", "export {};");
  workbook.edit("solutions/stack/03-at-least-zero/step.yaml", /^/, "tests: [helper.ts]\n");

  await workbook.kata("lesson stack");

  expect(workbook.read("chapters/stack/helper.ts")).toBe("export {};");
});
