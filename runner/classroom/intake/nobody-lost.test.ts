// Over every layout, and names chosen to mislead: each person has one row, and each file is in one place.
import fc from "fast-check";
import { expect, test } from "vitest";
import { textOf } from "../../files/files.ts";
import { bytesOf, folderOf, laidOut, submitted, tarOf, zipOf } from "../../testing/submissions.ts";
import { endOf, jarListing } from "../../testing/workbook.ts";
import { findClass } from "./roster.ts";
import { readSubmission } from "./submission.ts";

const WORDS =
  "Katayama Katarina kata Workbook Copy Final Old src v2 (1) submission Solutions LATE anon link 2027 01 15 Pérez 李明 Иван O'Neil Ana Bo".split(
    " ",
  );
const name = fc
  .tuple(fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 }), fc.constantFrom(" ", "-", "_"))
  .map(([words, between]) => words.join(between));

/** What one person uploads. Their code holds their number, to show whose row it ends up in. */
const UPLOADS = {
  signed: (files, person) => ({ [`${person.name}-submission.zip`]: submitted(files, { name: person.name }) }),
  zip: (files) => ({ "hw_2027_01_15_x.zip": zipOf(laidOut(files, "kata-workbook/chapters/jar/")) }),
  tar: (files) => ({ "work.tar.gz": tarOf(laidOut(files)) }),
  loose: (files) => laidOut(files, ""),
  twice: (files, { name }) => ({
    "a.zip": submitted(endOf(1), { name, at: "2027-01-01" }),
    "b.zip": submitted(files, { name, at: "2027-01-02" }),
    "notes.pdf": bytesOf("x"),
  }),
};

const spaced = (text) => text.replaceAll("_", " ");
const squashed = (text) => text.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
const LAYOUTS = {
  moodle: ({ name, id }, file) => `${spaced(name)}_${id}_assignsubmission_file/${file}`,
  moodleFlat: ({ name, id }, file) => `${spaced(name)}_${id}_assignsubmission_file_${file}`,
  moodleAnonymous: ({ id }, file) => `Participant_${id}_assignsubmission_file_/${file}`,
  canvas: ({ name, id, late }, file, n) => `${squashed(name)}${late ? "_LATE" : ""}_${id}_${id}${n}_${file}`,
  canvasAnonymous: ({ id, late }, file, n) => `${late ? "LATE_" : ""}anon_aZ${id}_${id}${n}_${file}`,
  gradescope: ({ id }, file) => `submission_900${id}/${file}`,
  repositories: ({ name }, file) => `${name}/${file}`,
  folders: ({ name }, file) => `${name}/${file}`,
};

const people = fc.uniqueArray(
  fc.record({ name, late: fc.boolean(), upload: fc.constantFrom(...Object.keys(UPLOADS)) }),
  {
    minLength: 2,
    maxLength: 6,
    selector: (person) => person.name,
  },
);
const strays = fc.subarray(["notes.txt", ".DS_Store", "jar.ts", "marks.csv", "__MACOSX/._x"]);

function download(layout, everyone) {
  const entries = {};
  for (const [index, person] of everyone.entries()) {
    const id = 100 + index;
    const uploads = UPLOADS[person.upload](endOf(1, { "jar.ts": `// ${id}` }), person);
    if (layout === "archives") entries[`${person.name}.zip`] = zipOf(uploads);
    else
      for (const [n, [file, bytes]] of Object.entries(uploads).entries())
        entries[LAYOUTS[layout]({ ...person, id }, file, n)] = bytes;
    if (layout === "repositories") entries[`${person.name}/.git/HEAD`] = bytesOf("x");
  }
  return entries;
}

test.each([...Object.keys(LAYOUTS), "archives"])("nobody is lost or merged in %s", async (layout) => {
  const property = fc.asyncProperty(
    people,
    strays,
    fc.constantFrom("folder", "zip", "wrapped zip"),
    async (everyone, extras, form) => {
      // Two archives with one name inside and out are one student's, and the row says so.
      fc.pre(
        layout !== "archives" ||
          new Set(everyone.map((person) => squashed(person.name.replace(/.?(\(1\)|submission.*)$/, "")))).size ===
            everyone.length,
      );
      const entries = {
        ...download(layout, everyone),
        ...Object.fromEntries(extras.map((extra) => [extra, bytesOf("x")])),
      };
      const prefix = form === "wrapped zip" ? "week 1/" : "";
      const [zip] = folderOf({ "in.zip": zipOf(laidOut(new Map(Object.entries(entries)), prefix)) }).children();

      const { students, unused } = await findClass(form === "folder" ? folderOf(entries) : zip, [jarListing]);

      const graded = [];
      for (const student of students)
        graded.push(textOf((await readSubmission(student, [jarListing], ["jar"])).chapters.get("jar").files, "jar.ts"));
      expect(graded.sort()).toEqual(everyone.map((_, index) => `// ${100 + index}`));
      const places = [...students.flatMap(({ inputs }) => inputs), ...unused.map(({ source }) => source)];
      const holds = (place, path) => `${path}/`.startsWith(place.endsWith("…") ? place.slice(0, -1) : `${place}/`);
      for (const path of Object.keys(entries))
        expect(
          places.filter((place) => holds(place, prefix + path)),
          path,
        ).toHaveLength(1);
    },
  );

  await fc.assert(property, { seed: 13, numRuns: 40 });
});
