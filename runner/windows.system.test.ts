// The workbook on node.exe, under a path with a space in it.

import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { findChapter, readBook } from "./book/book.ts";
import { after } from "./book/chapter.ts";
import { readChapter } from "./book/steps.ts";
import { writeFolder } from "./files/folder.ts";
import { packageRoot } from "./home.js";
import { openTerminal } from "./testing/terminal.ts";
import { onWindows, setUpWine } from "./testing/wine.ts";
import { sharedFolder } from "./testing/workbook.ts";

const book = readBook([packageRoot]);
const PATIENTLY = { timeout: 120_000, interval: 100 };

describe.runIf(process.platform === "linux" && process.arch === "x64")("on Windows' own Node", () => {
  const folder = sharedFolder();
  let wine: Awaited<ReturnType<typeof setUpWine>>;
  beforeAll(async () => {
    wine = await setUpWine(folder(), "My Käta Workbook");
  }, 900_000);
  afterAll(() => wine?.shutDown());

  const path = (name) => join(wine.root, name);
  function start(words) {
    const started = wine.start(["runner\\kata.js", ...words.split(" ")]);
    onTestFinished(started.stop);
    return started;
  }
  const kata = (words) => start(words).ended;

  test("this is Windows", async () => {
    expect(await wine.start(["-p", "process.platform"]).ended).toEqual({ code: 0, said: "win32\n" });
  });

  test.each(book.chapters.filter(({ commands }) => !commands.includes("git")).map(({ name }) => name))(
    "%s verifies",
    async (name) => {
      expect(await kata(`verify ${name}`)).toEqual({ code: 0, said: expect.stringContaining("steps verified") });
    },
  );

  test("npm run kata wallet goes from the first step to the last", async () => {
    const { steps } = readChapter(findChapter(book, "wallet"));
    const terminal = openTerminal(wine.root, ["run", "kata", "wallet"], {
      command: ["wine", wine.node, wine.npm],
      env: wine.env,
      cols: 400,
    });
    // Wine's console takes escape codes for text and garbles the screen, so the stream is read instead.
    const sees = (pattern) =>
      expect.poll(() => stripVTControlCharacters(terminal.raw()).replace(/\s/g, ""), PATIENTLY).toMatch(pattern);

    for (const { number, solution } of steps) {
      await sees(`step${number}of${steps.length}`);
      writeFolder(path("chapters/wallet"), solution);
      await sees(new RegExp(`step${number}of${steps.length}[^▶]*▶REFACTOR`));
      terminal.press("n");
    }

    await sees("Chaptercomplete");
    terminal.press("q");
    expect(await terminal.exited).toBe(0);
  });

  test("check --watch notices a save, and survives an endless loop", async () => {
    const { said } = start("check hello --watch");
    await expect.poll(said, PATIENTLY).toContain("test-failed");
    expect(said()).toContain("chapters/hello/01-greeting.spec.ts:5");

    writeFileSync(path("chapters/hello/hello.ts"), "export function greet(): string {\r\n  for (;;);\r\n}\r\n");
    await expect.poll(said, PATIENTLY).toContain("endless loop");
    cpSync(path("solutions/hello/01-greeting/hello.ts"), path("chapters/hello/hello.ts"));
    await expect.poll(said, PATIENTLY).toContain("✓ hello 1/4 refactor");
  });

  test("goto and undo lose nothing", async () => {
    writeFileSync(path("chapters/reduce/sum.ts"), "// mine");

    expect(await kata("goto reduce 4")).toMatchObject({ code: 0, said: expect.stringContaining("step 4") });
    expect(await kata("undo reduce")).toMatchObject({ code: 0, said: expect.stringContaining("step 1") });

    expect(readFileSync(path("chapters/reduce/sum.ts"), "utf8")).toBe("// mine");
  });

  test("finished work is submitted and graded at full marks", async () => {
    for (const name of ["hello", "httptest"])
      writeFolder(path(`chapters/${name}`), after(readChapter(findChapter(book, name)).steps, 99));
    await kata("assign hello httptest");

    expect(await kata("submit student")).toMatchObject({ code: 0, said: expect.stringContaining("Score: 150/150") });
    expect(await kata("grade student-submission.zip")).toMatchObject({
      code: 0,
      said: expect.stringMatching(/student +150\/150/),
    });
    expect(existsSync(path("grades/feedback/student.txt"))).toBe(true);
  });

  test("a drive letter in lower case, as VS Code's terminal gives it, makes no difference", async () => {
    const root = onWindows(wine.root).replace("Z:", "z:");
    const script = `process.exitCode = require("child_process").spawnSync(process.execPath, ${JSON.stringify([`${root}\\runner\\kata.js`, "check", "--json"])},
      { cwd: ${JSON.stringify(`${root}\\CHAPTERS\\mocking`)}, stdio: "inherit" }).status`;

    const { said } = await wine.start(["-e", script]).ended;

    expect(JSON.parse(said).problems[0]).toMatchObject({
      kind: "test-failed",
      message: expect.stringContaining("Expected"),
    });
  });

  test("the UI serves its page", async () => {
    const { said } = start("ui hello");
    await expect.poll(said, PATIENTLY).toContain("http://127.0.0.1");

    expect(await (await fetch(/http\S+/.exec(said())[0])).text()).toContain("Vitest");
  });

  test("no scratch space is left, even by the runners that were killed", async () => {
    await expect.poll(() => readdirSync(path(".kata/scratch")), PATIENTLY).toEqual([]);
  });
});
