import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readFolder, writeFolder } from "../../files/folder.ts";
import { laidOut, zipOf } from "../../testing/submissions.ts";
import { endOf, FIXTURE, jarListing, temporaryFolder } from "../../testing/workbook.ts";
import { findClass } from "./roster.ts";
import { readSubmission } from "./submission.ts";
import { onDisk } from "./tree.ts";

const work = endOf(1);
const workbookAt = (prefix) => laidOut(work, `${prefix}chapters/jar/`);
const plainZip = zipOf(workbookAt(""));
const FOUND = "01-add.spec.ts jar.ts";

/** Each student found, with the files of theirs that would be graded, or the reason why none would. */
async function roster(entries, top = "", prepare = () => {}) {
  const folder = join(temporaryFolder(), "class");
  writeFolder(folder, new Map(Object.entries(entries)));
  prepare(folder);
  const rows = [];
  for (const student of (await findClass(onDisk(join(folder, top)), [jarListing])).students) {
    const outcome = await readSubmission(student, [jarListing], ["jar"]).then(
      ({ chapters, notes }) =>
        [chapters.get("jar").message ?? [...chapters.get("jar").files.keys()].sort().join(" "), ...notes].join(" | "),
      (error) => error.message,
    );
    rows.push([[student.name, student.id, student.late && "late"].filter(Boolean).join(" "), outcome]);
  }
  return rows;
}

test("folders and zips of every shape can be mixed", async () => {
  const rows = await roster({
    ...workbookAt("a-clone/"),
    ...laidOut(readFolder(join(FIXTURE, "solutions")), "a-clone/solutions/"),
    "a-clone/a-submission.zip": plainZip,
    ...workbookAt("b-deep/term 2/tdd/kata-workbook/"),
    ...laidOut(endOf(4), "b-deep/node_modules/kata-workbook/chapters/jar/"),
    "c-wrapped.zip": zipOf({
      ...workbookAt("kata-workbook/"),
      "__MACOSX/kata-workbook/chapters/jar/._jar.ts": Buffer.from("x"),
    }),
    "d-backslashes.ZIP": zipOf(laidOut(work, "work\\Chapters\\Jar\\")),
    "e-just-the-chapter.zip": zipOf(laidOut(work, "jar/")),
    "f-just-the-files.zip": zipOf(laidOut(work, "")),
    "g-zip-in-folder/handed-in.zip": plainZip,
    ".DS_Store": Buffer.from("x"),
    "notes.txt": Buffer.from("x"),
  });

  expect(rows).toEqual(
    [
      "a-clone",
      "b-deep",
      "c-wrapped",
      "d-backslashes",
      "e-just-the-chapter",
      "f-just-the-files",
      "g-zip-in-folder",
    ].map((name) => [name, FOUND]),
  );
});

test("Moodle's and Canvas's downloads keep their names and ids, and two students with one name stay two", async () => {
  const rows = await roster({
    "canvas.zip": zipOf({
      "studentone_LATE_7_900_work.zip": plainZip,
      "studentone_LATE_7_901_notes.pdf": Buffer.from("x"),
      "studentone_8_902_my_work_1_2_.zip": plainZip,
    }),
    "moodle.zip": zipOf({
      "Élève Un_11_assignsubmission_file/work.zip": plainZip,
      "Élève Un_11_assignsubmission_onlinetext/onlinetext.html": Buffer.from("x"),
      ...workbookAt("Élève Un_12_assignsubmission_file_/"),
    }),
  });

  expect(rows).toEqual([
    ["studentone 8", FOUND],
    ["studentone 7 late", FOUND],
    ["Élève Un 11", FOUND],
    ["Élève Un 12", FOUND],
  ]);
});

test.each([
  [
    "a class zip with a wrapping folder",
    { "in.zip": zipOf({ ...workbookAt("week 1/a/"), "week 1/b.zip": plainZip }) },
    "in.zip",
    ["a", "b"],
  ],
  ["one student's zip", { "a.zip": zipOf(workbookAt("kata-workbook/")) }, "a.zip", ["a"]],
  ["one student's workbook", workbookAt("a/"), "a", ["a"]],
  ["a class of one", workbookAt("a/kata-workbook/"), "", ["a"]],
  [
    "sections of a class",
    { ...workbookAt("am/a/"), ...workbookAt("am/b/"), ...workbookAt("pm/a/"), "pm/c.zip": plainZip },
    "",
    ["a", "b", "a", "c"],
  ],
  [
    "a student with other folders beside the workbook",
    { ...workbookAt("a/tdd/"), "a/essays/one.txt": Buffer.from("x") },
    "",
    ["a"],
  ],
])("%s", async (_what, entries, top, names) => {
  expect(await roster(entries, top)).toEqual(names.map((name) => [name, FOUND]));
});

test("a student's spare copy is noted, and is not another student", async () => {
  const rows = await roster({ ...workbookAt("a/workbook/"), ...workbookAt("a/workbook copy/"), ...workbookAt("b/") });

  expect(rows).toEqual([
    ["a", expect.stringContaining("There are 2 copies of jar")],
    ["b", FOUND],
  ]);
});

/** Overwrites a field of the first entry in the zip's central directory. */
function patched(zip, offset, value) {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(value, copy.indexOf("PK\u0001\u0002") + offset);
  return copy;
}

test.each([
  ["is not a zip", Buffer.from("hello"), /corrupt, or is not a zip/],
  ["is cut short", plainZip.subarray(0, 200), /corrupt/],
  ["has a wrong checksum", patched(plainZip, 16, 1), /corrupt.*checksum/],
  ["has no bytes", Buffer.alloc(0), /empty file/],
  ["has no entries", zipOf({}), /empty zip/],
  ["has no chapters", zipOf({ "essay.txt": Buffer.from("x") }), /No chapters were found/],
  [
    "has only the solutions",
    zipOf(laidOut(readFolder(join(FIXTURE, "solutions")), "solutions/")),
    /No chapters were found/,
  ],
  ["unpacks to gigabytes", patched(plainZip, 24, 4e9), /more than 500 MB/],
  ["lies about its size", patched(plainZip, 24, 10), /corrupt/],
  ["nests too deep", [1, 2, 3].reduce((inner) => zipOf({ "inner.zip": inner }), plainZip), /nested too deep/],
  ["has a huge source file", zipOf({ "chapters/jar/jar.ts": Buffer.alloc(2e6) }), /over 1 MB/],
  [
    "has too many files",
    zipOf(Object.fromEntries(Array.from({ length: 1001 }, (_, n) => [`chapters/jar/${n}.ts`, Buffer.alloc(0)]))),
    /more than 1,000 files/,
  ],
  [
    "has too many entries",
    zipOf(Object.fromEntries(Array.from({ length: 50_001 }, (_, n) => [`${n}`, [Buffer.alloc(0), { level: 0 }]]))),
    /50001 entries/,
  ],
  [
    "points outside itself",
    zipOf({ ...workbookAt(""), "chapters/jar/../../../up.ts": Buffer.from("x") }),
    /^01-add.spec.ts jar.ts \| .*point outside it/,
  ],
  [
    "holds a symlink",
    zipOf({ ...workbookAt(""), "chapters/jar/link.ts": [Buffer.from("../x"), { os: 3, attrs: 0o120777 * 0x10000 }] }),
    /^01-add.spec.ts jar.ts \| .*symbolic link/,
  ],
])("a zip that %s is a row with its reason", async (_what, zip, reason) => {
  expect(await roster({ "bad.zip": zip, "good.zip": plainZip })).toEqual([
    ["bad", expect.stringMatching(reason)],
    ["good", FOUND],
  ]);
});

test("a link cannot borrow another student's work", async () => {
  const rows = await roster(workbookAt("honest/"), "", (folder) => {
    mkdirSync(join(folder, "a", "chapters"), { recursive: true });
    symlinkSync(join(folder, "honest", "chapters", "jar"), join(folder, "a", "chapters", "jar"), "junction");
    symlinkSync(join(folder, "honest"), join(folder, "b"), "junction");
  });

  expect(rows).toEqual([
    ["a", expect.stringContaining("symbolic link")],
    ["b", expect.stringContaining("symbolic link")],
    ["honest", FOUND],
  ]);
});
