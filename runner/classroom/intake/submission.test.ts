import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readBook } from "../../book/book.ts";
import { filesOf, pick, textOf } from "../../files/files.ts";
import { bytesOf, folderOf, laidOut, submitted, tarOf, zipOf } from "../../testing/submissions.ts";
import { endOf, FIXTURE, jarListing, startOf } from "../../testing/workbook.ts";
import { assigned } from "../assignment/assignment.ts";
import { alone } from "./roster.ts";
import { packSubmission, readSubmission } from "./submission.ts";

const book = readBook([FIXTURE, join(FIXTURE, "..", "fixture-open")]).chapters;
const marked = (mark, step = 1) => endOf(step, { "jar.ts": mark });
const only = (files, ...paths) =>
  laidOut(
    pick(files, (path) => paths.includes(path)),
    "",
  );
const DAY = 86_400_000;

async function read(entries, { through = 4, times, wanted = ["jar"] } = {}) {
  const assignment = { title: "Week 3", chapters: [assigned(jarListing, through)] };
  const submission = await readSubmission(alone(folderOf(entries, times)), book, wanted, assignment);
  const { files } = submission.chapters.get(wanted[0]);
  return { ...submission, files, paths: [...files.keys()].sort(), code: textOf(files, "jar.ts") };
}

describe("only the files that they wrote", () => {
  test("get the hand-outs of the steps reached, and of the given step that follows", async () => {
    const { files, notes } = await read(only(endOf(4), "jar.ts", "02-take.spec.ts", "03-label.spec.ts", "flavour.ts"));

    expect(files).toEqual(endOf(4));
    expect(notes).toEqual([expect.stringContaining("were added")]);
  });

  test("get no reference code, and nothing of a step that is not assigned", async () => {
    const specs = only(endOf(3), "02-take.spec.ts", "03-label.spec.ts");

    expect((await read(specs)).files.get("flavour.ts")).toEqual(startOf(4).get("flavour.ts"));
    expect((await read(specs)).code).toBe(textOf(startOf(1), "jar.ts"));
    expect((await read(specs, { through: 3 })).paths).not.toContain("flavour.ts");
  });

  test("are known by the name of a source file alone", async () => {
    expect((await read(only(endOf(1), "jar.ts"))).files).toEqual(endOf(1));
  });

  test("keep their place on an open step", async () => {
    const { paths } = await read(
      { "postage.ts": bytesOf("x"), "02-parcels.spec.ts": bytesOf("x") },
      { wanted: ["post"] },
    );

    expect(paths).toEqual(["01-letters.step", "02-parcels.spec.ts", "02-parcels.step", "postage.ts"]);
  });

  test("lose the numbers that a second upload gave them", async () => {
    const texts = { "jar-1.ts": "old", "jar-2.ts": 'import "./mine.ts";', "mine (1).ts": "", "02-take.spec-1.ts": "" };
    const { paths, code } = await read(laidOut(filesOf(texts), ""), { through: 2 });

    expect(paths).toEqual(["01-add.spec.ts", "02-take.spec.ts", "jar.ts", "mine.ts"]);
    expect(code).toBe(texts["jar-2.ts"]);
  });

  test("are sorted into their chapters when two are mixed", async () => {
    const texts = { "jar.ts": "", "postage.ts": 'import "./rates.ts";', "rates.ts": "" };
    const { chapters, paths } = await read(laidOut(filesOf(texts), ""), { wanted: ["jar", "post"] });

    expect(paths).toEqual(["01-add.spec.ts", "jar.ts"]);
    expect([...chapters.get("post").files.keys()]).toContain("rates.ts");
  });

  test("a whole folder gets nothing added", async () => {
    expect(await read(laidOut(endOf(3), ""))).toMatchObject({ files: endOf(3), notes: [] });
  });
});

describe("of several copies", () => {
  const dated = (mark, mtime) => zipOf({ "chapters/jar/jar.ts": [bytesOf(mark), { mtime }] });

  test.each([
    [
      "the last that submit made",
      {
        "a.zip": submitted(marked("old", 4), { at: "2027-01-01" }),
        "b.zip": submitted(marked("new"), { at: "2027-01-02" }),
      },
      "The newest",
    ],
    [
      "the last that was edited",
      { "a.zip": dated("new", "2027-01-02"), "b2.zip": dated("old", "2027-01-01") },
      "The newest",
    ],
    [
      "the furthest, where times do not tell",
      { ...laidOut(marked("old"), "a/jar/"), ...laidOut(marked("new", 2), "b/jar/") },
      "furthest",
    ],
    [
      "the second download",
      { "a.zip": submitted(marked("old")), "a (1).zip": submitted(marked("new")) },
      "highest number",
    ],
    [
      "work, and not a fresh workbook",
      { "a.zip": submitted(marked("new"), { at: "2027-01-01" }), "b.zip": submitted(startOf(1), { at: "2027-01-02" }) },
      "started",
    ],
  ])("%s counts, and a note says so", async (_what, entries, why) => {
    const { code, notes } = await read(entries);

    expect(code).toBe("new");
    expect(notes[0]).toMatch(new RegExp(`2 copies.*${why}.*Not graded`));
  });

  test("loose files go on top of the zip beside them, unless they are older", async () => {
    const entries = { "work.zip": submitted(marked("zipped", 2)), "jar.ts": bytesOf("loose") };

    expect(await read(entries)).toMatchObject({
      files: marked("loose", 2),
      notes: [expect.stringContaining("in place of")],
    });
    expect(await read(entries, { times: { "work.zip": 2 * DAY, "jar.ts": DAY } })).toMatchObject({
      code: "zipped",
      notes: [expect.stringContaining("older")],
    });
  });
});

describe("a tar", () => {
  const tar = tarOf(laidOut(endOf(2), "./work/chapters/jar/"));

  test.each([
    ["a.tar.gz", tar],
    ["a.tar-1.gz", tar],
    ["a.tgz", tar],
    ["a.tar", gunzipSync(tar)],
  ])("called %s is read", async (name, bytes) => {
    expect((await read({ [name]: bytes })).files).toEqual(endOf(2));
  });

  test.each([
    ["is cut short", tar.subarray(0, tar.length / 2), /corrupt/],
    ["ends inside a file", gunzipSync(tar).subarray(0, 600), /corrupt/],
    ["is not one", bytesOf("hello"), /not a tar/],
    ["is empty", bytesOf(""), /empty file/],
  ])("that %s is refused with the reason", async (_what, bytes, reason) => {
    await expect(read({ "a.tar.gz": bytes })).rejects.toThrow(reason);
  });

  test("cannot point outside itself", async () => {
    const { files, notes } = await read({
      "a.tgz": tarOf({ ...laidOut(endOf(1)), "chapters/jar/../../../up.ts": bytesOf("x") }),
    });

    expect({ files, notes }).toEqual({ files: endOf(1), notes: [expect.stringContaining("point outside")] });
  });
});

test.each([
  ["Week 2", 4, '"Week 2"'],
  ["week 3", 4, undefined],
  ["Week 3", 2, "jar:2"],
  ["Kata Workbook: jar, post", undefined, undefined],
  ["Kata Workbook: post", undefined, "post"],
])("work for %s, through step %s, is for another assignment: %s", async (title, through, madeFor) => {
  const zip = packSubmission(
    new Map([["jar", { files: endOf(1) }]]),
    "Ana",
    title,
    through && [assigned(jarListing, through)],
  );

  expect((await read({ "a.zip": zip })).madeFor).toBe(madeFor);
});
