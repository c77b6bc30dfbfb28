import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { zipOf } from "../testing/submissions.ts";
import { FIXTURE, Workbook } from "../testing/workbook.ts";

const SECRET = `import { expect, test } from "vitest"; import { postage } from "./postage.ts";
test("a heavy letter", () => expect(postage(777)).toBe(3));`;

function instructor() {
  const workbook = new Workbook();
  cpSync(`${FIXTURE}-open`, workbook.root, { recursive: true });
  workbook.write("solutions/post/01-letters/step.yaml", "kind: open\nsecret: [heavy.spec.ts]");
  workbook.write("solutions/post/01-letters/heavy.spec.ts", SECRET);
  rmSync(workbook.path("solutions/post/02-parcels/step.yaml"));
  workbook.write("assignment.yaml", "chapters: [post:1]");
  return workbook;
}

test("a pack gives nothing away, and is played and submitted; only the grader runs the secret spec", async () => {
  const [teacher, student] = [instructor(), new Workbook()];
  await teacher.kata("pack post");
  const pack = teacher.path("post.kata.zip");
  const inside = Object.values(unzipSync(readFileSync(pack))).map((bytes) => Buffer.from(bytes).toString());
  expect(inside.join()).not.toMatch(/grams <= 100|777/);

  expect((await student.kata(["add", pack])).stdout).toContain("Added post");
  student.write("chapters/post/postage.ts", "export const postage = (_grams: number) => 1;");
  const spec = (more) => `import { expect, test } from "vitest"; import { postage } from "./postage.ts";
    test("it", () => expect([postage(100), ${more}]).toEqual([1, 3]));`;
  student.write("chapters/post/01-letters.spec.ts", spec("3"));
  expect((await student.kata("check post")).stdout).toContain("Anything heavier costs 3");
  student.write("chapters/post/postage.ts", "export const postage = (grams: number) => (grams === 101 ? 3 : 1);");
  student.write("chapters/post/01-letters.spec.ts", spec("postage(101)"));
  student.write("assignment.yaml", "chapters: [post:1]");

  expect((await student.kata("skip post")).stderr).toContain("without its solution");
  expect((await student.kata("submit a")).stdout).toMatch(/Score: 10\/10.*secret tests too/s);
  expect((await teacher.kata(["grade", student.path("a-submission.zip")])).stdout).toMatch(/5\/10.*a heavy letter/);
  expect((await student.kata(["add", pack])).stdout).toContain("Updated post");
  expect(student.read("chapters/post/postage.ts")).toContain("=== 101");
});

const manifest = (name, format = 1) => ({ "pack.json": Buffer.from(JSON.stringify({ format, name })) });

test.each([
  ["names a chapter that is there", manifest("jar"), /solutions\/jar exists already/],
  ["names a path", manifest("../up"), /cannot name a chapter/],
  ["points outside", { ...manifest("new"), "solution/../../../up.ts": Buffer.from("x") }, /does not belong/],
  ["is newer", manifest("post", 2), /newer version/],
  ["is another zip", { "a.txt": Buffer.from("x") }, /not made by `kata pack`/],
  ["has no chapter in it", manifest("post"), /chapter.yaml is missing/],
])("a pack that %s is refused, and leaves nothing", async (_what, entries, message) => {
  const workbook = new Workbook();
  workbook.write("in.zip", zipOf(entries));

  expect(await workbook.kata("add in.zip")).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(["solutions/post", "chapters/post", "up.ts"].filter((path) => existsSync(workbook.path(path)))).toEqual([]);
});

test("verify reports all of a file's faults, and a first hand-out that has drifted", async () => {
  const workbook = new Workbook();
  workbook.write("chapters/jar/jar.ts", "");
  expect(await workbook.kata("verify jar")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("jar.ts differs"),
  });

  workbook.edit("solutions/jar/02-take/step.yaml", /find: /g, "find: nowhere ");
  workbook.write("solutions/jar/03-label/step.yaml", "kind: hard\nbgus: []\nsubject: [1]");

  expect((await workbook.kata("verify jar")).stdout).toContain("6 faults");
});
