// Verdicts where the runner could part ways with plain Vitest. Where it does, it must say so truly.
import { expect, test } from "vitest";
import { textOf } from "../files/files.ts";
import { endOf, JAR_CODE, jar, jarSpec, sharedCoach } from "../testing/workbook.ts";
import { problemText } from "./verdict.ts";

const coach = sharedCoach();
const SPEC = "02-take.spec.ts";
const GOOD = textOf(endOf(2), SPEC);
const withTest = (body, files = {}) =>
  endOf(2, { [SPEC]: `${GOOD}\nimport { vi as v, describe as d } from "vitest";\n${body}`, ...files });
const FIRST_SPY = `const spy = v.fn(); spy(); expect(spy.mock.invocationCallOrder).toEqual([1]);`;

test.each([
  ["an empty suite", `d("later", () => {});`, /describe\("later"\)` holds no test/],
  [
    "an environment",
    `// @vitest-${"environment"} happy-dom`,
    /asks for the "happy-dom" environment.*Cannot find package/s,
  ],
  ["a tag", `test("a", { tags: ["slow"] }, () => {});`, /tags must be listed in a config/],
  ["an unwritten snapshot", `test("a", () => expect(1).toMatchSnapshot());`, /has not been written yet/],
  ["an empty inline snapshot", `test("a", () => expect(1).toMatchInlineSnapshot());`, /has not been written yet/],
  [
    "a wrong snapshot",
    `test("a", () => expect(new Jar().count()).toMatchInlineSnapshot("2"));`,
    /records something else/,
  ],
  ["import.meta.glob", `import.meta.glob("./*.ts");`, /does not offer `import.meta.glob`/],
  ["a CSS module", `import "./a.module.css";`, /cannot import a.module.css/],
  ["a file outside the chapter", `(await import("node:fs")).readFileSync("package.json");`, /outside the chapter/],
  ["an import from outside it", `import "../other/a.ts";`, /only from its own folder/],
  ["an alias", `import "@/somewhere/else";`, /reads no aliases/],
  ["other capitals", `import "./Jar.ts";`, /The file is called jar.ts/],
  ["a long timeout", `test("a", () => new Promise((done) => setTimeout(done, 9000)), 20000);`, /whatever timeout/],
  ["conflict markers", "<<<<<<< HEAD\n=======\n>>>>>>> main", /has conflict markers.*git checkout --ours/s],
])("%s in their spec is named", async (_what, body, says) => {
  const { task, problems } = await coach().verdict(jar, withTest(body, { "a.module.css": "" }));

  expect([task, problemText(problems[0])]).toEqual(["write-test", expect.stringMatching(says)]);
});

test.each([
  ["conflict markers", { "jar.ts": `${JAR_CODE}<<<<<<< HEAD\n=======\n>>>>>>> main\n` }, /jar.ts has conflict markers/],
  ["an empty spec of their own", { "mine.spec.ts": "" }, /mine.spec.ts holds no test/],
])("%s beside their code is named", async (_what, files, says) => {
  const { task, problems } = await coach().verdict(jar, endOf(2, files));

  expect([task, problemText(problems[0])]).toEqual(["make-it-pass", expect.stringMatching(says)]);
});

test("a snapshot file is compared, and what is obsolete in it does no harm", async () => {
  const snapshots = { [`__snapshots__/${SPEC}.snap`]: "exports[`a 1`] = `0`;\nexports[`gone 1`] = `1`;" };

  const verdict = await coach().verdict(
    jar,
    withTest(`test("a", () => expect(new Jar().count()).toMatchSnapshot());`, snapshots),
  );

  expect(verdict).toMatchObject({ task: "refactor" });
});

test("what one run leaves behind is not blamed on their test or their code", async () => {
  const files = withTest(`test("a", () => { ${FIRST_SPY} });`, {
    "mine.spec.ts": jarSpec(`const v = vi; test("b", () => { ${FIRST_SPY} });`),
  });

  expect(await coach().verdict(jar, files)).toMatchObject({ task: "refactor" });
  expect(await coach().reportCard(jar, files, 2)).toMatchObject([{ problems: [] }, { problems: [] }]);
});

test("nor is it taken for catching a bug", async () => {
  const weak = jarSpec(
    `const v = vi; test("a", () => { ${FIRST_SPY} const jar = new Jar(); jar.add(1); jar.take(0); });`,
  );

  expect(await coach().verdict(jar, endOf(2, { [SPEC]: weak }))).toMatchObject({ task: "strengthen-test" });
});
