// Plain Vitest is the standard. Each feature is tried in both, and the two must report the same.
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { filesOf } from "../files/files.ts";
import { writeFolder } from "../files/folder.ts";
import { packageRoot } from "../home.js";
import { FEATURES, SUPPORTING_FILES } from "../testing/vitest-features.ts";
import { finish, sharedCoach, sharedFolder } from "../testing/workbook.ts";
import { passed } from "./results.ts";

const coach = sharedCoach();
const root = sharedFolder();
const chapter = { name: "any", commands: [] };
const IMPORTS = `import { afterAll, afterEach, aroundAll, aroundEach, assert, beforeAll, beforeEach, describe, expect, expectTypeOf, inject, it, onTestFailed, onTestFinished, test, vi } from "vitest";
import { answer, seen } from "./answer.ts";\n`;
const specFor = (feature) => `${feature.replace(/\W+/g, "-")}.spec.ts`;
const files = filesOf({
  ...SUPPORTING_FILES,
  ...Object.fromEntries(Object.entries(FEATURES).map(([feature, body]) => [specFor(feature), IMPORTS + body])),
});

/** Vitest's JSON report leaves out errors that no test caught. */
const REPORTER = `import { writeFileSync } from "node:fs";
export default class {
  onTestRunEnd(modules, unhandled) {
    const stateOf = (test) => (test.options.mode === "todo" ? "todo" : { passed: "pass", failed: "fail" }[test.result().state] ?? "skip");
    writeFileSync("out.json", JSON.stringify(modules.map((module) => ({
      file: module.moduleId,
      passes: module.state() !== "failed" && !unhandled.some((error) => error.VITEST_TEST_PATH === module.moduleId),
      tests: [...module.children.allTests()].map((test) => test.fullName + ": " + stateOf(test)),
    }))));
  }
}`;

let plain = [];
beforeAll(async () => {
  writeFolder(join(root(), "chapters", "any"), files);
  writeFileSync(join(root(), "reporter.mjs"), REPORTER);
  writeFileSync(join(root(), "package.json"), '{ "type": "module" }');
  symlinkSync(join(packageRoot, "node_modules"), join(root(), "node_modules"), "junction");
  const vitest = join(packageRoot, "node_modules", "vitest", "vitest.mjs");
  await finish(
    process.execPath,
    [vitest, "run", "--reporter=./reporter.mjs", "--no-cache", "--allowOnly", "--update=new"],
    root(),
  );
  plain = JSON.parse(readFileSync(join(root(), "out.json"), "utf8"));
}, 600_000);

test.each(Object.keys(FEATURES))("the runner and plain Vitest agree about %s", async (feature) => {
  const spec = specFor(feature);
  const { passes, tests } = plain.find(({ file }) => basename(file) === spec) ?? { passes: false, tests: [] };

  const ours = await coach().engine.run((run) => run.spec({ chapter, files, spec, fresh: feature.includes("fresh") }));

  // Otherwise a slip in the table would make both fail, and agree.
  expect(passes).toBe(!feature.startsWith("failing"));
  expect(
    { passes: passed(ours), tests: ours.tests.map(({ name, state }) => `${name}: ${state}`) },
    JSON.stringify([ours.loadFailure, ours.failures, ours.unhandled, ours.stop]),
  ).toEqual({ passes, tests });
});

test("a worker-scoped fixture is torn down when its spec ends", async () => {
  const spec = specFor("fixtures of every scope");

  const { output } = await coach().engine.run((run) => run.spec({ chapter, files, spec }));

  expect(output).toContain("worker torn down");
});

test("a call that the runner cannot answer fails the spec, even when nothing waits for it", async () => {
  const body = `${IMPORTS} test("it", () => { globalThis.__vitest_worker__.rpc.somethingNew().catch(() => {}); });`;
  const job = { chapter, files: filesOf({ ...SUPPORTING_FILES, "a.spec.ts": body }), spec: "a.spec.ts" };

  const { unhandled } = await coach().engine.run((run) => run.spec(job));

  expect(unhandled).toMatchObject([
    { message: expect.stringContaining('cannot answer Vitest\'s call "somethingNew"') },
  ]);
});
