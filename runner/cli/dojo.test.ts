import { existsSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { Workbook } from "../testing/workbook.ts";

const CODE = "export const isAdult = (age: number) => age >= 18;\n";
const SPEC = `import { expect, test } from "vitest"; import { isAdult } from "./age.ts";
test("it", () => expect([isAdult(30), isAdult(3)]).toEqual([true, false]));`;

test("a dojo is made, played with files of their own, and keeps what they set aside", async () => {
  const workbook = new Workbook();
  const survivors = async () =>
    JSON.parse((await workbook.kata("check mine --json")).stdout).mutants.survivors.map(({ to }) => to);

  expect(await workbook.kata("dojo mine")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Your turn to write a test"),
  });
  for (const file of ["mine.ts", "mine.spec.ts", "journal.jsonl"]) rmSync(workbook.path(`chapters/mine/${file}`));
  workbook.write("chapters/mine/age.ts", CODE);
  workbook.write("chapters/mine/age.spec.ts", SPEC);

  expect((await workbook.kata("dismiss mine")).stdout).toContain("+ export const isAdult = (age: number) => age > 18;");
  workbook.write("chapters/mine/age.ts", `// Moved down, and reformatted.\n${CODE.replace(";", "")}`);
  expect(await survivors()).toEqual(["19"]);
  expect((await workbook.kata("dojo mine")).stdout).toMatch(/catch 4 of 6 mutants.*set\s+1\s+aside/s);
  expect((await workbook.kata("list")).stdout).toMatch(/Your dojos\nmine/);
  expect(existsSync(workbook.path("solutions/mine"))).toBe(false);
});

test.each([
  ["dojo jar", /is a chapter already/],
  ["dojo check", /a word that kata uses/],
  ["dojo ../up", /cannot name a dojo/],
  ["dojo", /Give the dojo a name/],
  ["dismiss jar", /not a dojo/],
  ...["next", "skip", "solution", "verify", "assign"].map((command) => [`${command} mine`, /is a dojo/]),
  ["check damaged", /.dojo.json is damaged/],
  ["check newer", /written by a newer version/],
])("%s is refused", async (words, message) => {
  const workbook = new Workbook();
  workbook.write("chapters/mine/.dojo.json", '{ "format": 1 }');
  workbook.write("chapters/damaged/.dojo.json", "<<<<<<<");
  workbook.write("chapters/newer/.dojo.json", '{ "format": 2 }');

  expect(await workbook.kata(words)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

test("a folder that is there already becomes a dojo as it stands", async () => {
  const workbook = new Workbook();
  workbook.write("chapters/mine/mine.ts", CODE);

  expect((await workbook.kata("dojo mine")).stdout).toContain("There is no test yet");
  expect(workbook.read("chapters/mine/mine.ts")).toBe(CODE);
});

test("a chapter of one's own comes before a kata of the same name, and may begin with an open step", async () => {
  const workbook = new Workbook();

  await workbook.kata("new bowling frames open");

  expect((await workbook.kata("verify bowling")).stdout).toContain("✓ bowling: 1 step verified");
});
