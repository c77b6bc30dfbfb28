// The ways to get a workbook, each tried outside the checkout with the real npm.

import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { findChapter, readBook } from "./book/book.ts";
import { after } from "./book/chapter.ts";
import { readChapter } from "./book/steps.ts";
import { writeFolder } from "./files/folder.ts";
import { packageRoot } from "./home.js";
import { download, fetchTools, run, succeed } from "./testing/download.ts";
import { start, temporaryFolder } from "./testing/workbook.ts";

const fresh = (name = "kata-workbook") => download(join(temporaryFolder(), name));

const AUTHOR = "-c user.name=test -c user.email=test@example.invalid";

async function committed(folder) {
  for (const line of ["init -q", "add -A", `${AUTHOR} commit -qm copy`]) await succeed(folder, `git ${line}`);
  return folder;
}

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
  ["a git address", async (source) => `git+${pathToFileURL(await committed(source))}`],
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
  expect(await succeed(root, "npm run kata grade student-submission.zip")).toMatch(/student +0\/40.*skipped/s);
});

describe.each(["20.19.0", "22.12.0", "24", "latest"])("on Node %s", (version) => {
  test("wallet is played, chapters score full marks, and so does an installed workbook", async () => {
    const name = `node-${process.platform}-${process.arch}`;
    const node = join(await fetchTools(temporaryFolder(), `${name}@${version}`), name, "bin", "node");
    const env = { PATH: dirname(node) + delimiter + process.env.PATH, NO_COLOR: "1" };
    expect(await succeed(packageRoot, "node --version", env)).toContain(`v${version.replace("latest", "")}`);

    const vitest = join(packageRoot, "node_modules", "vitest", "vitest.mjs");
    for (const picked of [
      ["--project", "runner", "-t", "nothing leaks|confined|agree about|rehears"],
      [
        "--project",
        "system",
        "terminal/loop.system.test.ts",
        "grading/book.system.test.ts",
        "-t",
        version === "latest" ? "." : "wallet|httptest|roman",
      ],
    ]) {
      const args = [vitest, "run", "--config", "runner/vitest.config.ts", ...picked];
      expect(await succeed(packageRoot, [node, ...args], env)).toMatch(/Tests +([3-9]|\d{2,}) passed/);
    }

    // There the packages are allowed one by one, which early versions of Node got wrong.
    const root = temporaryFolder();
    await succeed(root, ["npm", "install", await tarball()]);
    await succeed(root, "node node_modules/kata-workbook/runner/kata.js init", env);
    await scoresFullMarks(root, "node node_modules/kata-workbook/runner/kata.js", env);
  });
});

async function tarball() {
  const folder = temporaryFolder();
  return join(folder, (await succeed(packageRoot, ["npm", "pack", "--silent", "--pack-destination", folder])).trim());
}

/** These two need Node's types, a server, SQLite and a WebSocket. */
async function scoresFullMarks(root, kata, env) {
  for (const name of ["contracts", "api-client"]) {
    const { steps } = readChapter(findChapter(readBook([packageRoot]), name));
    writeFolder(join(root, "chapters", name), after(steps, steps.length));
  }
  await succeed(root, `${kata} check api-client`, env);
  await succeed(root, `${kata} assign contracts api-client`, env);
  expect(await succeed(root, `${kata} submit student`, env)).toContain("Score: 200/200");
}

async function withManagers() {
  const bun = `@oven/bun-${process.platform}-${process.arch === "arm64" ? "aarch64" : process.arch}`;
  const tools = await fetchTools(temporaryFolder(), "pnpm@10", bun);
  return { PATH: [join(tools, ".bin"), join(tools, bun, "bin"), process.env.PATH].join(delimiter) };
}

describe.each([
  ["pnpm", "pnpm add"],
  ["bun", "bun add --linker isolated"],
])("with %s", (manager, add) => {
  test("a clone installs itself, and stays that manager's", async () => {
    const [root, env] = [await fresh(), await withManagers()];

    await scoresFullMarks(root, `${manager} run kata`, env);

    expect(existsSync(join(root, "node_modules", ".package-lock.json"))).toBe(false);
    expect((await run(root, "node runner/kata.js list")).stderr).toBe("");
  });

  test("an installed workbook works, and sees the learner's own packages", async () => {
    const [root, env] = [temporaryFolder(), await withManagers()];
    writeFileSync(join(root, "package.json"), "{}");
    await succeed(root, [...add.split(" "), await tarball(), "nanoid@5"], env);

    expect(await succeed(root, `${manager} ${manager === "bun" ? "run" : "exec"} kata init`, env)).toContain(
      `${manager} add -D vitest@`,
    );

    await scoresFullMarks(root, `${manager} run kata`, env);
    writeFileSync(
      join(root, "chapters/hello/hello.ts"),
      'import { nanoid } from "nanoid";\nexport const greet = (): string => (nanoid() ? "Hello, world!" : "");',
    );
    await succeed(root, `${manager} run kata check hello`, env);
  });
});

test("packages from another system, or added by another manager, are put right", async () => {
  const root = await fresh();
  await succeed(root, "npm ci --os=win32 --cpu=arm64 --ignore-scripts");
  const check = async () => run(root, "node runner/kata.js check hello --json");

  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining(`for ${process.platform}`) });

  await succeed(root, "npm pkg set dependencies.ms=^2.1.3");
  rmSync(join(root, "node_modules", ".package-lock.json"));
  expect(await check()).toMatchObject({ code: 1, stderr: "" });
  rmSync(join(root, "node_modules", "chalk"), { recursive: true });
  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining("chalk is not installed") });
});

test("the README's git install works on npm 12, and an upgrade renews the lessons and keeps the work", async () => {
  const name = `node-${process.platform}-${process.arch}`;
  const tools = await fetchTools(temporaryFolder(), "npm@12", `${name}@latest`);
  const env = { PATH: [join(tools, name, "bin"), join(tools, ".bin"), process.env.PATH].join(delimiter) };
  const [source, root] = [await committed(await fresh()), temporaryFolder()];
  const [, command] = /(npm install \S+ )git\+/.exec(readFileSync(join(packageRoot, "README.md"), "utf8"));
  const install = async () => {
    await succeed(root, `${command}git+${pathToFileURL(source)}`, env);
    return succeed(root, "npx kata init", env);
  };
  expect(await succeed(root, "npm --version", env)).toMatch(/^12\./);
  await install();
  writeFileSync(join(root, "chapters/hello/hello.ts"), "// mine");
  appendFileSync(join(root, "chapters/reduce/README.md"), "My notes.");
  for (const chapter of ["hello", "reduce"]) appendFileSync(join(source, "chapters", chapter, "README.md"), "News.");
  await committed(source);

  expect(await install()).toMatch(/Renewed chapters\/hello\/README.md\n.*reduce\/README.md has changes of yours/s);

  const texts = ["hello/hello.ts", "hello/README.md", "reduce/README.md"].map((path) =>
    readFileSync(join(root, "chapters", path), "utf8"),
  );
  expect(texts).toEqual(["// mine", expect.stringMatching(/News.$/), expect.stringMatching(/My notes.$/)]);
});

test("a played clone takes an update, and a clash is explained", async () => {
  const source = await committed(await fresh());
  const root = join(temporaryFolder(), "clone");
  await succeed(source, ["git", "clone", "-q", ".", root]);
  const stub = readFileSync(join(root, "chapters/hello/hello.ts"), "utf8");
  cpSync(join(root, "solutions/hello/01-greeting/hello.ts"), join(root, "chapters/hello/hello.ts"));
  await succeed(root, "npm run kata next hello");
  writeFileSync(join(source, "chapters/hello/hello.ts"), stub.replace('""', '"?"'));
  writeFileSync(
    join(source, "chapters/hello/README.md"),
    readFileSync(join(source, "chapters/hello/README.md"), "utf8").replace(/^## 2\..*/m, "$&\n\nNews."),
  );
  await Promise.all([committed(source), committed(root)]);

  await run(root, `git ${AUTHOR} pull --no-rebase`);

  expect(await succeed(root, "npm run kata lesson hello")).toContain("News.");
  expect((await run(root, "npm run kata check hello")).stdout).toContain("conflict markers");
  await succeed(root, "git checkout --ours chapters/hello/hello.ts");
  expect(readFileSync(join(root, "chapters/hello/hello.ts"), "utf8")).toContain("Hello, world!");
});
