import { describe, expect, test } from "vitest";
import { bytesOf, folderOf, laidOut, submitted, zipOf } from "../../../testing/submissions.ts";
import { endOf, jarListing } from "../../../testing/workbook.ts";
import { findClass } from "../roster.ts";
import { readSubmission } from "../submission.ts";

const work = endOf(1);
const zip = zipOf(laidOut(work));
const at = (...folders) => Object.assign({}, ...folders.map((folder) => laidOut(work, `${folder}/chapters/jar/`)));
const files = (...names) => Object.fromEntries(names.map((name) => [name, name.endsWith(".zip") ? zip : bytesOf("x")]));

async function found(entries, choice) {
  const roster = await findClass(folderOf(entries), [jarListing], choice);
  const rows = roster.students.map(({ name, id, late }) => [name, id, late && "late"].filter(Boolean).join(" "));
  return { ...roster, rows: rows.sort() };
}

const read = (student) => readSubmission(student, [jarListing], ["jar"]);

describe("Moodle", () => {
  test("without folders, a student's files are one row, under their own names", async () => {
    const { rows, layouts, students } = await found({
      ...laidOut(work, "Ana_1_assignsubmission_file_"),
      ...files("Bo_2_assignsubmission_file_my_work_3_4.zip", "Bo_2_assignsubmission_onlinetext_onlinetext.html"),
    });

    expect({ rows, layouts }).toEqual({ rows: ["Ana 1", "Bo 2"], layouts: ["a Moodle download (without folders)"] });
    expect((await read(students[0])).chapters.get("jar").files).toEqual(work);
  });

  test("the default group has no id, and a name may start with a dot", async () => {
    const { rows, students } = await found(
      files("Default group_assignsubmission_file/x.zip", ". Cher_8_assignsubmission_file/x.zip"),
    );

    expect(rows).toEqual([". Cher 8", "Default group"]);
    for (const student of students) expect((await read(student)).chapters.size).toBe(1);
  });

  test("a student in two downloads has one row", async () => {
    const download = zipOf(files("Ana_1_assignsubmission_file/x.zip", "Bo_2_assignsubmission_file/x.zip"));

    expect((await found({ "first.zip": download, "second.zip": download })).rows).toEqual(["Ana 1", "Bo 2"]);
  });
});

describe("Canvas", () => {
  test("links, text and late work all have rows", async () => {
    const { rows, students } = await found(
      files("lee_104_link.html", "tom_LATE_105_text.html", "李明_LATE_102_9002_x.zip"),
    );

    expect(rows).toEqual(["lee 104", "tom 105 late", "李明 102 late"]);
    await expect(read(students[0])).rejects.toThrow("a link");
    await expect(read(students[1])).rejects.toThrow("a text entry");
  });

  test("a group's name may end in a number", async () => {
    const { rows } = await found(files("team_1_101_9001_a.ts", "team_1_101_9002_b.ts", "ana_102_9003_x.zip"));

    expect(rows).toEqual(["ana 102", "team_1 101"]);
  });

  test.each([
    [["hw_2027_01_15_ana.zip", "hw_2027_01_15_bo.zip"]],
    [["hw_2027_10_14_ana.zip", "hw_2027_11_15_bo.zip"]],
    [["hw_15_10_2027_ana.zip", "hw_16_10_2027_bo.zip"]],
    [["lab_3_1001_ana.zip", "lab_3_1002_bo.zip"]],
    [["ana_3_12_hw.zip", "bo_3_12_hw.zip"]],
  ])("%s are not from Canvas", async (names) => {
    expect((await found(files(...names))).rows).toEqual(names.map((name) => name.replace(".zip", "")));
  });

  test("where it could be, the warning's flag settles it", async () => {
    const entries = files("ana_3_1001_a.zip", "ana_3_1002_b.zip");

    expect((await found(entries)).warnings).toEqual([expect.stringContaining("--layout canvas")]);
    expect(await found(entries, "canvas")).toMatchObject({ rows: ["ana 3"], warnings: [] });
  });
});

test.each([
  ["Canvas", "LATE_anon_aB3xZ_900N_"],
  ["Moodle", "Participant_7_assignsubmission_file/"],
  ["Moodle without folders", "Teilnehmer in_7_assignsubmission_file_"],
])("anonymous marking in %s stays anonymous", async (_system, prefix) => {
  const uploads = {
    "Ana.zip": submitted(work, { name: "Ana" }),
    "Ana 2.zip": zipOf(at("Ana")),
    "Ana 3.zip": bytesOf("torn"),
  };
  const { students, warnings } = await found(
    Object.fromEntries(
      Object.entries(uploads).map(([name, bytes], n) => [prefix.replace("900N", `900${n}`) + name, bytes]),
    ),
  );
  const [{ name, id, inputs, source }] = students;
  const { notes } = await read(students[0]);

  expect(students).toHaveLength(1);
  expect(notes).toEqual([expect.stringContaining("2 copies"), expect.stringContaining("corrupt")]);
  expect(JSON.stringify([name, id, inputs, source, notes, warnings])).not.toContain("Ana");
});

describe("Gradescope", () => {
  const submitter = (name, sid) => `  - :name: ${name}\n    :sid: ${sid}\n    :email: x@example.com\n`;
  const folders = at("export/submission_100001", "export/submission_100002");

  test("rows are named from its list, which may have a team, or somebody with no folder", async () => {
    const list = [
      `---\nsubmission_100001:\n  :submitters:\n${submitter("Ana", "007")}  :created_at: 2027-01-15 10:00:00.0 Z\n`,
      `submission_100002:\n  :submitters:\n${submitter("Bo", "'2'")}${submitter("!binary |-\n      Wm/Dqw==", "3")}`,
      `submission_100003:\n  :submitters:\n${submitter("Di", "4")}`,
    ];
    const { rows, layouts, warnings } = await found({
      ...folders,
      "export/submission_metadata.yml": bytesOf(list.join("")),
    });

    expect(rows).toEqual(["Ana 007", "Bo & Zoë 2 & 3", "Di 4"]);
    expect({ layouts, warnings }).toEqual({ layouts: ["a Gradescope export"], warnings: [] });
  });

  test("a torn list costs the names, and no row", async () => {
    expect(await found({ ...folders, "export/submission_metadata.yml": bytesOf("a: [") })).toMatchObject({
      rows: ["submission_100001", "submission_100002"],
      warnings: [expect.stringContaining("cannot be read")],
    });
  });
});

test("a repository is one student's, whatever is in it", async () => {
  const entries = {
    ...at("tdd-ana/a", "tdd-ana/b", "tdd-bo/c", "tdd-bo/d"),
    ...files("tdd-ana/.git/HEAD", "tdd-bo/.git/HEAD"),
  };

  expect(await found(entries)).toMatchObject({
    rows: ["tdd-ana", "tdd-bo"],
    layouts: ["a folder of repositories"],
    warnings: [],
  });
});

describe("plain folders and archives", () => {
  test.each([
    [
      "words in names mean nothing",
      { "in.zip": zipOf(at("Katayama", "Final Copy", "Old", "Bo")) },
      ["Bo", "Final Copy", "Katayama", "Old"],
    ],
    ["a dated zip takes its folder's name", files("Bo/jar_2027_01_15.zip", "Cy/jar_3_14_x.zip"), ["Bo", "Cy"]],
    ["everybody has the same two folders", at("Ana/week2", "Ana/week3", "Bo/week2", "Bo/week3"), ["Ana", "Bo"]],
    [
      "a zip lies beside the workbook",
      { ...at("Ana P/tdd"), "Ana P/x.zip": submitted(work, { name: "Ana" }) },
      ["Ana P"],
    ],
    [
      "signatures show a section",
      {
        "am/1.zip": submitted(work, { name: "Ana" }),
        "am/2.zip": submitted(work, { name: "Anand" }),
        ...at("Cy", "Di"),
      },
      ["Ana", "Anand", "Cy", "Di"],
    ],
    ["a stray source file is no student", { ...at("Ana", "Bo"), ...laidOut(work, "") }, ["Ana", "Bo"]],
    ["nor is the instructor's workbook", { ...at("Ana", "Bo"), ...laidOut(work) }, ["Ana", "Bo"]],
    [
      "nor are last time's grades",
      { ...at("Ana"), ...files("old/grades.json", "old/report.html", "old/moodle-feedback.zip") },
      ["Ana"],
    ],
  ])("%s", async (_what, entries, rows) => {
    expect((await found(entries)).rows).toEqual(rows);
  });

  test("where a folder could be a student or a section, each warning's flag gives the other reading", async () => {
    const beside = { "Two.zip": zipOf(at("week2", "week3")), ...at("Bo") };
    const sections = at("am/a", "am/b", "pm/c", "pm/d");

    expect(await found(beside)).toMatchObject({
      rows: ["Bo", "Two"],
      warnings: [expect.stringContaining("--layout sections")],
    });
    expect(await found(beside, "sections")).toMatchObject({ rows: ["Bo", "week2", "week3"], warnings: [] });
    expect((await found(sections)).warnings[0]).toContain("--layout students");
    expect(await found(sections, "students")).toMatchObject({ rows: ["am", "pm"], warnings: [] });
    expect(await found(sections, "one")).toMatchObject({ rows: ["class"], warnings: [] });
  });

  test("a second download is the same student only if it is signed the same", async () => {
    const signed = (name) => submitted(work, { name });

    expect(
      (await found({ "Rex-submission.zip": signed("Rex"), "Rex-submission (1).zip": signed("Rex") })).rows,
    ).toEqual(["Rex"]);
    expect((await found({ "jar.zip": signed("Ana"), "jar (1).zip": signed("Bo") })).rows).toEqual(["Ana", "Bo"]);
    expect(await found(files("jar.zip", "jar (1).zip"))).toMatchObject({
      rows: ["jar", "jar (1)"],
      warnings: [expect.stringContaining("one folder")],
    });
    expect((await found({ "Pat.zip": signed("Pat"), "Pam.zip": signed("Pat") })).rows).toEqual(["Pam", "Pat"]);
  });
});
