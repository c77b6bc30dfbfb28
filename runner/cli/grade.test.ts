import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { bytesOf, submitted, zipOf } from "../testing/submissions.ts";
import { endOf, Workbook } from "../testing/workbook.ts";

const WORKSHEET = [
  "Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Last modified (grade)",
  ...["1,Ana", "2,Mo", "3,Torn", "4,<b>Di"].map((person) => `Participant ${person},Submitted,,100.00,Yes,-`),
].join("\n");

function instructor() {
  const workbook = new Workbook();
  workbook.write("week3.yaml", "title: Week 3\nchapters: [{ name: jar, through: 1 }]");
  workbook.write("sheet.csv", WORKSHEET);
  workbook.write(
    "in.zip",
    zipOf({
      "Ana_1_assignsubmission_file/a.zip": submitted(endOf(1), { assignment: "Week 2" }),
      "Mo_2_assignsubmission_file/jar.ts": endOf(1).get("jar.ts"),
      "Torn_3_assignsubmission_file/a.zip": bytesOf("torn"),
      "notes.txt": bytesOf("x"),
    }),
  );
  return workbook;
}

test("a Moodle download is graded, accounted for, and made ready to go back", async () => {
  const workbook = instructor();

  const { code, stdout } = await workbook.kata("grade in.zip --assignment week3.yaml --gradebook sheet.csv");

  expect(code).toBe(0);
  expect(stdout).toMatch(
    /Found a Moodle download.*no score.*mean 10 of 10.*Di \(4\).*notes.txt.*another assignment, "Week 2"/s,
  );
  expect(JSON.parse(workbook.read("grades/grades.json")).students.map(({ score }) => score)).toEqual([10, 10, null]);
  expect(workbook.read("grades/grades.csv")).toContain("\r\nTorn,3,,10,,,");
  expect(workbook.read("grades/moodle-worksheet.csv")).toMatch(/Mo,Submitted,100.00,.*Torn,Submitted,,/s);
  expect(workbook.read("grades/moodle-feedback.zip")).toContain("Mo_2_assignsubmission_file/feedback.txt");
  expect(workbook.read("grades/report.html")).not.toContain("<b>");
  expect(workbook.read("sheet.csv")).toBe(WORKSHEET);
});

test.each([
  ["--assignment nowhere.yaml", "no file at nowhere.yaml"],
  ["--layout moodel", "one, students, sections, canvas"],
  ["--column Grade", "--gradebook"],
  ["--gradebook week3.yaml", "neither"],
  ["--gradebook grades/moodle-worksheet.csv", "Move it"],
])("%s is refused before anything is graded", async (flags, says) => {
  const workbook = instructor();
  workbook.write("grades/moodle-worksheet.csv", WORKSHEET);

  expect(await workbook.kata(`grade in.zip ${flags}`)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(says),
  });
  expect(existsSync(workbook.path("grades/grades.json"))).toBe(false);
});
