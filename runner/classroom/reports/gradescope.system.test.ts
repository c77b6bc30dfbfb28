import { chmodSync, copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { writeFolder } from "../../files/folder.ts";
import { laidOut } from "../../testing/submissions.ts";
import { start, startOf, temporaryFolder, Workbook } from "../../testing/workbook.ts";

/** Stands in for an image whose Node is too old, and leaves npm working. */
function oldNodeFirst() {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "node"), `#!/bin/sh\n[ "$1" = -e ] && exit 1\nexec "${process.execPath}" "$@"\n`, {
    mode: 0o755,
  });
  return { PATH: folder + delimiter + process.env.PATH };
}

test.each([
  ["a Node that is new enough", () => ({}), false],
  ["an old Node", oldNodeFirst, true],
])("both scripts run on Gradescope's folder layout, with %s", async (_image, environment, installsNode) => {
  const instructor = new Workbook();
  await instructor.kata("assign jar");
  await instructor.kata("autograder");
  const home = temporaryFolder();
  const env = environment();
  writeFolder(
    join(home, "source"),
    new Map(Object.entries(unzipSync(readFileSync(instructor.path("autograder.zip"))))),
  );
  copyFileSync(join(home, "source", "run_autograder"), join(home, "run_autograder"));
  chmodSync(join(home, "run_autograder"), 0o755);
  for (const name of ["submission", "results"]) mkdirSync(join(home, name));
  const results = async () => {
    expect(await start(join(home, "run_autograder"), [], home, env).ended).toMatchObject({ code: 0 });
    return JSON.parse(readFileSync(join(home, "results", "results.json"), "utf8"));
  };

  expect(await start("bash", [join(home, "source", "setup.sh")], home, env).ended).toMatchObject({ code: 0 });

  const ownNode = await start("bash", ["-c", "source/tools/node_modules/.bin/node --version"], home).ended;
  expect(ownNode.stdout.startsWith("v22")).toBe(installsNode);
  expect(await results()).toMatchObject({ score: 0, output: expect.stringContaining("No chapters were found") });
  writeFolder(join(home, "submission"), new Map(Object.entries(laidOut(startOf(3)))));
  expect(await results()).toMatchObject({
    score: 20,
    tests: [10, 10, 0, 0].map((score, index) => ({
      number: `1.${index + 1}`,
      score,
      max_score: 10,
      name: expect.stringContaining("jar"),
    })),
  });
});
