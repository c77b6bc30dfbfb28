import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { zipOf } from "../../testing/submissions.ts";
import { endOf, jarListing } from "../../testing/workbook.ts";
import { alone } from "./roster.ts";
import { packSubmission, readSubmission } from "./submission.ts";

const files = endOf(2, { "jar.ts": "export class Jar {" });
const greens = new Map([
  [1, endOf(1)],
  [2, endOf(2, { "deep/helper.ts": "export {};" })],
]);
const packed = (work = { files, greens }) => unzipSync(packSubmission(new Map([["jar", work]]), "Ana", "Week 1"));

async function readBack(entries) {
  const bytes = zipOf(entries);
  const student = alone({ kind: "file", name: "ana.zip", size: bytes.length, read: async () => bytes });
  const { chapters, notes } = await readSubmission(student, [jarListing], ["jar"]);
  return { ...chapters.get("jar"), notes };
}

function withIndex(change) {
  const entries = packed();
  const index = JSON.parse(Buffer.from(entries["greens/jar.json"]));
  change(index);
  return { ...entries, "greens/jar.json": Buffer.from(JSON.stringify(index)) };
}

test("each step's last green files come back as they went in", async () => {
  expect(await readBack(packed())).toEqual({ files, greens, notes: [] });
});

test("no content is stored twice, and chapters/ holds only the latest files", () => {
  const entries = packed();
  const contents = Object.values(entries).map((bytes) => Buffer.from(bytes).toString());

  expect(new Set(contents).size).toBe(contents.length);
  expect(Object.keys(entries).filter((path) => /^chapters|\.ts$/.test(path))).toHaveLength(files.size);
});

test.each([
  ["has lost a file", (index) => Object.assign(index[2], { "jar.ts": "0" }), /step 2 .*jar.ts is missing/],
  ["points outside", (index) => Object.assign(index[2], { "../up.ts": index[2]["jar.ts"] }), /step 2 .*outside/],
  ["is not a list of files", (index) => Object.assign(index, { 2: [1] }), /step 2 .*cannot be read/],
  [
    "has too many files",
    (index) => {
      for (let n = 0; n < 1001; n++) index[2][`${n}.ts`] = index[2]["jar.ts"];
    },
    /step 2 .*1,000 files/,
  ],
])("a green that %s is dropped with a note, and the others stay", async (_what, change, note) => {
  const work = await readBack(withIndex(change));

  expect([...work.greens.keys()]).toEqual([1]);
  expect(work.notes).toEqual([expect.stringMatching(note)]);
});

test("a torn index costs the greens, and never the chapter", async () => {
  expect(await readBack({ ...packed(), "greens/jar.json": Buffer.from("{") })).toEqual({
    files,
    notes: [expect.stringContaining("damaged")],
  });
});
