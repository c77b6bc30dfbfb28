// The ways to get a workbook, each tried outside the checkout with the real npm.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { packageRoot } from "./home.js";
import { download, run, succeed } from "./testing/download.ts";
import { LAUNCHER, start, temporaryFolder } from "./testing/workbook.ts";

const fresh = (name = "kata-workbook") => download(join(temporaryFolder(), name));

test("a download installs itself on first use, and plain Vitest and the editor see only the chapters", async () => {
  const root = await fresh("my käta [1] (new)");

  const first = await run(root, "npm run -s kata -- check wallet --json");
  const second = await run(join(root, "chapters", "wallet"), "npm run kata hint --json");

  expect(first.stderr).toContain("Installing the workbook's dependencies");
  expect(JSON.parse(first.stdout).task).toBe("make-it-pass");
  expect(second).toMatchObject({
    stdout: expect.stringContaining("Hint 1 of 3"),
    stderr: expect.stringMatching(/^(?!.*Installing).*npm kept --json/s),
  });
  const specs = (await succeed(root, "npx vitest list --filesOnly")).trim().split("\n");
  expect(specs.map((spec) => spec.replace(/\/01-.*/, "")).sort()).toEqual(
    readdirSync(join(root, "solutions"))
      .map((name) => `chapters/${name}`)
      .sort(),
  );
  await succeed(root, "npx tsc");
  expect((await run(root, "npm run -s unplayed")).stdout).toBe(
    "chapters/wallet/journal.jsonl is not part of step 1's hand-out.\n",
  );
});

test.each([
  ["a tarball", async (source) => join(source, (await succeed(source, "npm pack --silent")).trim())],
  [
    "a git address",
    async (source) => {
      for (const line of ["init -q", "add -A", "-c user.name=test -c user.email=test@example.invalid commit -qm copy"])
        await succeed(source, `git ${line}`);
      return `git+${pathToFileURL(source)}`;
    },
  ],
])("installed from %s, init makes a workbook for learners and authors", async (_way, publish) => {
  const root = temporaryFolder();
  const read = (path) => readFileSync(join(root, path), "utf8");
  await succeed(root, `npm install ${await publish(await fresh())}`);
  expect(await run(root, "npx kata wallet")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("npx kata init"),
  });

  await succeed(root, "npx kata init");

  expect(await succeed(root, "npm run kata wallet")).toMatch(/step 1 of 10.*Expected {2}10/s);
  expect((await run(root, "npx vitest run chapters/wallet")).stdout).toMatch(/Tests.*2 failed/);
  await succeed(root, "npx tsc");
  const ui = start(process.execPath, [join(root, "node_modules", ".bin", "kata"), "ui", "wallet"], root);
  await expect.poll(() => ui.heard.stdout + ui.heard.stderr).toContain("http://127.0.0.1");
  expect(await (await fetch(/http\S+/.exec(ui.heard.stdout)[0])).text()).toContain("Vitest");
  ui.child.kill();
  expect(JSON.parse(read("package.json")).scripts).toEqual({ kata: "kata", ui: "kata ui" });

  // To this workbook, a chapter with no folder is one that an upgrade has just brought.
  for (const path of ["chapters/wallet/wallet.ts", "chapters/wallet/README.md", "tsconfig.json"])
    writeFileSync(join(root, path), `// mine\n${read(path)}`);
  rmSync(join(root, "chapters", "hello"), { recursive: true });
  expect(await succeed(root, "npx kata init")).toMatch(/^Added 1 chapter: hello\n\n/);
  expect(
    ["chapters/wallet/wallet.ts", "chapters/wallet/README.md", "tsconfig.json"].map((path) => read(path).slice(0, 7)),
  ).toEqual(Array(3).fill("// mine"));

  for (const words of ["new stack", "new stack pop", "verify stack", "assign stack", "goto stack 3", "submit student"])
    await succeed(root, `npm run kata ${words}`);
  expect(await succeed(root, "npm run kata grade student-submission.zip")).toMatch(/student +20\/40/);
});

describe.each([22, 24])("on Node %i", (major) => {
  test("wallet is played through a terminal, and the whole book scores full marks", async () => {
    const tools = temporaryFolder();
    const name = `node-${process.platform}-${process.arch}`;
    await succeed(tools, `npm install --ignore-scripts ${name}@${major}`);
    const node = join(tools, "node_modules", name, "bin", "node");
    const env = { PATH: dirname(node) + delimiter + process.env.PATH, NO_COLOR: "1" };
    expect(await succeed(tools, "node --version", env)).toMatch(`v${major}.`);

    const vitest = join(dirname(LAUNCHER), "..", "node_modules", "vitest", "vitest.mjs");
    const picked = "plays wallet|full marks finished|nothing leaks|confined|agree about";
    const args = [vitest, "run", "--config", "runner/vitest.config.ts", "--project", "runner", "-t", picked];

    expect(await start(node, args, packageRoot, env).ended).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Tests +[3-9]\d passed/),
    });
  });
});
