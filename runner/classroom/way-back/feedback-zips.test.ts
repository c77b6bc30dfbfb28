import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { bytesOf, folderOf } from "../../testing/submissions.ts";
import { findClass } from "../intake/roster.ts";
import { feedbackZips } from "./feedback-zips.ts";

async function sentBack(...names) {
  const { students } = await findClass(folderOf(Object.fromEntries(names.map((name) => [name, bytesOf("x")]))), []);
  const [{ content, warnings }] = await feedbackZips(
    new Map(students.map((student) => [student, `for ${student.id}`])),
  );
  return { entries: unzipSync(content), warnings };
}

test("Moodle's has the id as the second piece of each folder's name", async () => {
  const { entries, warnings } = await sentBack(
    "Ana_P_1_assignsubmission_file_/x.zip",
    "Bo_2_assignsubmission_onlinetext/x.html",
    "Default group_assignsubmission_file/x.zip",
  );

  expect(Object.keys(entries)).toEqual([
    "Ana P_1_assignsubmission_file/feedback.txt",
    "Bo_2_assignsubmission_file/feedback.txt",
  ]);
  expect(warnings).toEqual([expect.stringContaining("Default group")]);
});

test("Canvas's answers an upload of each student's, as a file of that kind", async () => {
  const { entries, warnings } = await sentBack(
    "ana_LATE_1_91_x.zip",
    "bo_2_92_x.pdf",
    "bo_2_93_link.ts",
    "cy_3_link.html",
    "anon_aB3xZ_94_Di.tar.gz",
  );

  expect(Object.keys(entries).sort()).toEqual([
    "ana_LATE_1_91_feedback.zip",
    "anon_aB3xZ_94_feedback.tar.gz",
    "bo_2_93_feedback.txt",
  ]);
  expect(String(Buffer.from(unzipSync(entries["ana_LATE_1_91_feedback.zip"])["feedback.txt"]))).toBe("for 1");
  expect(warnings).toEqual([expect.stringContaining("nothing for cy")]);
});
