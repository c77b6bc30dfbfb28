import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { endOf, JAR_CODE, LAUNCHER, start, startOf, Workbook } from "../testing/workbook.ts";

const CODE = "chapters/jar/jar.ts";

test("check --json prints the verdict and nothing else, and exits 1 until it is green", async () => {
  const workbook = new Workbook();

  const { code, stdout } = await workbook.kata("check jar --json");

  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    chapter: "jar",
    step: { number: 1, of: 4, id: "add", kind: "given" },
    task: "make-it-pass",
    phase: "make-it-pass",
    problems: [
      {
        kind: "test-failed",
        message: expect.stringContaining("Expected: 5\nReceived: 0"),
        file: "chapters/jar/01-add.spec.ts",
        line: 8,
      },
    ],
  });
});

test("a chapter can be played with plain commands", async () => {
  const workbook = new Workbook();
  const says = (code, text) => ({ code, stdout: expect.stringMatching(text), stderr: "" });

  expect(await workbook.kata("jar")).toEqual(says(0, /Make the jar count.*Expected {2}5/s));
  expect(await workbook.kata("next jar")).toEqual(says(1, "sweets add up"));
  expect(await workbook.kata("hint jar")).toEqual(says(0, "Where does the count live"));
  expect(await workbook.kata("solution jar")).toEqual(says(0, /- +return 0;/));
  workbook.write(CODE, JAR_CODE);
  expect(await workbook.kata("hint jar")).toEqual(says(0, "Make the field private"));
  expect(await workbook.kata("next jar")).toEqual(says(0, "step 2 of 4 · Take sweets"));
  expect(await workbook.kata("lesson jar")).toEqual(says(0, /Any number can be taken.*in jar.ts\n +take\(/s));
  expect(await workbook.kata("skip jar")).toEqual(says(0, "step 3 of 4"));
  expect(await workbook.kata("goto jar flavour")).toEqual(says(0, "step 4 of 4"));
  expect(await workbook.kata("undo jar")).toEqual(says(0, "step 3 of 4"));
  expect(JSON.parse((await workbook.kata("list --json")).stdout).chapters[0]).toEqual({
    name: "jar",
    title: "A jar of sweets",
    state: "started",
    step: 3,
    steps: 4,
  });
  expect(await workbook.kata("reset all")).toEqual(says(0, "jar is at step 1 of 4"));
  expect(await workbook.kata("help")).toEqual(says(0, "goto <chapter> <step>"));
});

test.each(["JAR", "sweets", "chapters/jar/", "chapters\\jar\\jar.ts"])("%s names the chapter", async (name) => {
  expect((await new Workbook().kata(["lesson", name])).stdout).toContain("jar · step 1");
});

test.each([
  ["check jra", 'Did you mean "jar"?'],
  ["chek", 'Did you mean "check"?'],
  ["chek jar", 'Did you mean "check"?'],
  ["jar check", "npm run kata check jar"],
  ["check", "Which chapter?"],
  ["goto jar 9", "numbered 1 to 4"],
  ["check jar --jsno", "unknown option"],
  ["grade nowhere", "There is no folder or zip at nowhere"],
])("%s is a usage error", async (words, says) => {
  const { code, stdout, stderr } = await new Workbook().kata(words);

  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(says) });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a flag that npm kept is pointed out", async () => {
  const { stderr } = await new Workbook().kata("list", {
    npm_command: "run",
    npm_lifecycle_event: "kata",
    npm_config_json: "true",
  });

  expect(stderr).toContain("npm run -s kata -- list --json");
});

test.each(["18.20.4", "20.18.0", "21.7.0", "22.11.0"])("Node %s gets one clear line", async (version) => {
  const workbook = new Workbook();
  workbook.write("old.mjs", `Object.defineProperty(process.versions, "node", { value: "${version}" });`);

  const { code, stderr } = await workbook.kata("list", {
    NODE_OPTIONS: `--import=${pathToFileURL(workbook.path("old.mjs"))}`,
  });

  expect({ code, stderr }).toEqual({
    code: 2,
    stderr: expect.stringMatching(new RegExp(`^[^\\n]*needs Node 20.19.*${version}[^\\n]*\\n$`)),
  });
});

test.each(["José's [TDD] (100%) wörk", "C# and a%20b", ...(process.platform === "win32" ? [] : ["why?"])])(
  "the path %s, a symlink and a subfolder make no difference",
  async (name) => {
    const workbook = new Workbook(startOf(1), name);
    const link = join(dirname(workbook.root), "link");
    symlinkSync(workbook.root, link, "junction");

    const { stdout } = await start(process.execPath, [LAUNCHER, "check", "--json"], join(link, "chapters", "jar"))
      .ended;

    expect(JSON.parse(stdout).problems).toMatchObject([
      { kind: "test-failed", file: "chapters/jar/01-add.spec.ts", line: 8 },
    ]);
  },
);

test("--watch gives a line for each save, and ends quietly when its pipe closes", async () => {
  const workbook = new Workbook();
  const { child, heard, ended } = workbook.start("check jar --watch");
  await expect.poll(() => heard.stdout).toMatch(/^✗ jar 1\/4 make-it-pass · test-failed: .*\n$/);

  workbook.write(CODE, JAR_CODE);
  await expect.poll(() => heard.stdout).toMatch(/\n✓ jar 1\/4 refactor\n$/);
  child.stdout.destroy();
  workbook.write(CODE, `${JAR_CODE}\n`);

  expect(await ended).toMatchObject({ code: 0, stderr: "" });
});

test.runIf(process.platform === "linux")(
  "no child outlives a runner that is killed during an endless loop",
  async () => {
    const workbook = new Workbook();
    const mark = workbook.path("spinning");
    workbook.write(
      CODE,
      `import { writeFileSync } from "node:fs"; writeFileSync(${JSON.stringify(mark)}, ""); for (;;); export class Jar {}`,
    );
    const { child } = workbook.start("check jar --watch");
    await expect.poll(() => existsSync(mark)).toBe(true);
    const stateOf = (pid) => {
      try {
        return readFileSync(`/proc/${pid}/stat`, "utf8")
          .replace(/^.*\) /s, "")
          .split(" ");
      } catch {
        return ["Z"];
      }
    };
    const children = readdirSync("/proc").filter((pid) => /^\d+$/.test(pid) && stateOf(pid)[1] === String(child.pid));
    expect(children.length).toBeGreaterThanOrEqual(3);

    child.kill("SIGKILL");

    await expect.poll(() => children.filter((pid) => stateOf(pid)[0] !== "Z")).toEqual([]);
    expect(readdirSync(workbook.path(".kata/scratch"))).toEqual([]);
  },
);

test("two runners that change one chapter at once lose nothing", async () => {
  const workbook = new Workbook(endOf(2, { "jar.ts": "// mine" }));

  const results = await Promise.all(["reset jar", "goto jar 4", "goto jar 3"].map((words) => workbook.kata(words)));

  expect(results.map(({ code }) => code)).toEqual([0, 0, 0]);
  expect([1, 2, 3].map(() => workbook.desk().undo() && workbook.read(CODE))).toContain("// mine");
});

test.each([
  ["a source file over 1 MB", { "big.ts": " ".repeat(1_100_000) }, "chapters/jar/big.ts is over 1 MB"],
  [
    "over 1,000 files",
    Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [`many/${index}.ts`, ""])),
    "more than 1,000 files",
  ],
])("%s is refused", async (_what, files, says) => {
  expect(await new Workbook(startOf(1, files)).kata("check jar")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(says),
  });
});

test("verify exits 1 for an unfit chapter, and names the file", async () => {
  const workbook = new Workbook();
  workbook.edit("solutions/jar/chapter.yaml", "format: 1", "format: 2");

  expect(await workbook.kata("verify jar")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/chapter.yaml, line 1: .*needs a newer Kata Workbook/),
  });
});
