import { expect, test } from "vitest";
import { JAR_CODE, Workbook } from "../testing/workbook.ts";
import { looseMatches } from "./loose-match.ts";

test.each([
  ['return "a";', "\treturn 'a'\n", ["return 'a'"]],
  ["f(a, b);", "f(\n  a,\n  b,\n);\n", ["f(\n  a,\n  b,\n);"]],
  ["(x) => x + 1", "map(x => x + 1)", ["x => x + 1"]],
  ["map(x => x)", "map((x) => x)", ["map((x) => x)"]],
  ["return a;", "return a + 1\nreturn a\n", ["return a"]],
  ["a > b", "a >= b", []],
])("%s is found in %j", (wanted, text, found) => {
  expect(looseMatches(text, wanted).map(({ start, end }) => text.slice(start, end))).toEqual(found);
});

test("a chapter still verifies after a formatter has been over it", async () => {
  const workbook = new Workbook();
  workbook.write(
    "solutions/jar/02-take/jar.ts",
    JAR_CODE.replaceAll(";", "")
      .replaceAll('"', "'")
      .replace(/ ([-+]?=) /g, "$1"),
  );

  expect((await workbook.kata("verify jar")).stdout).not.toContain("step.yaml");
});

test("one that has been changed further says how to put it back", async () => {
  const workbook = new Workbook();
  workbook.write("solutions/jar/02-take/jar.ts", "");

  expect(await workbook.kata("check jar")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("git restore solutions"),
  });
});
