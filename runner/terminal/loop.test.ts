import { chmodSync, existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { openTerminal } from "../testing/terminal.ts";
import { endOf, JAR_CODE, jarSpec, startOf, Workbook } from "../testing/workbook.ts";

/** There a pseudo-terminal draws the screen again in escape codes of its own, so the raw stream is not ours. */
const WINDOWS = process.platform === "win32";
const CODE = "chapters/jar/jar.ts";

test("the keys give hints, the lesson, the diff, the last green and a restart, and the place is kept", async () => {
  const workbook = new Workbook();
  const terminal = openTerminal(workbook.root, ["jar"]);
  await terminal.sees("Make the jar count");

  terminal.press("\r");
  await terminal.sees("Expected 5 Received 0 chapters/jar/01-add.spec.ts:8");
  await terminal.sees("> 8 │ expect(jar.count()).toBe(5);");
  terminal.press("h");
  await terminal.sees("Where does the count live?");
  expect(terminal.screen()).not.toContain("Keep it in a field");
  terminal.press("n");
  await terminal.sees("Not yet");
  terminal.press("d");
  await terminal.sees("+ #count = 0;");
  terminal.press("?");
  await terminal.sees("run everything again");

  workbook.write(CODE, `console.log("rattle");\n${JAR_CODE}`);
  await terminal.sees("│ rattle");
  workbook.write(CODE, "// ruined");
  await terminal.sees("▶ GREEN");
  terminal.press("g");
  await terminal.sees("▶ REFACTOR");
  expect(workbook.read(CODE)).toContain("rattle");
  terminal.press("u");
  await terminal.sees("▶ GREEN");
  expect(workbook.read(CODE)).toBe("// ruined");

  terminal.press("xn");
  terminal.press("l");
  await terminal.sees("Make the jar count");
  expect(workbook.read(CODE)).toBe("// ruined");
  terminal.press("xy");
  await terminal.sees("Step 1 starts again");
  workbook.write(CODE, JAR_CODE);
  await terminal.sees("▶ REFACTOR");
  terminal.press("nn");
  await terminal.sees("step 2 of 4");
  terminal.press("q");
  await terminal.exited;

  const again = openTerminal(workbook.root, []);
  await again.sees(`${WINDOWS ? ">" : "❯"} jar`);
  again.press("\r");
  await again.sees("jar · step 2 of 4");
  again.press("m");
  await again.sees(`${WINDOWS ? ">" : "❯"} jar`);
  again.press("\u001b");
  expect(await again.exited).toBe(0);
});

test.each([
  ["q", (terminal) => terminal.press("q"), 0],
  ["Ctrl+C", (terminal) => terminal.press("\u0003"), 130],
  // Windows has no signals that a process can catch.
  ...(WINDOWS
    ? []
    : [
        ["SIGTERM", (terminal) => process.kill(terminal.pid, "SIGTERM"), 143],
        ["SIGHUP", (terminal) => process.kill(terminal.pid, "SIGHUP"), 129],
      ]),
])("%s gives the terminal back", async (_way, leave, code) => {
  const terminal = openTerminal(new Workbook().root, ["jar"]);
  await terminal.sees("▶ GREEN");
  if (!WINDOWS) expect(terminal.onOwnScreen()).toBe(true);

  leave(terminal);

  expect(await terminal.exited).toBe(code);
  expect(terminal.onOwnScreen()).toBe(false);
  if (!WINDOWS)
    expect(terminal.raw().lastIndexOf("\u001b[?25h")).toBeGreaterThan(terminal.raw().lastIndexOf("\u001b[?25l"));
});

test("the screen redraws at 40 columns, and a learner's control characters cannot wreck it", async () => {
  const noise = String.raw`"\u001b[2J\u001b[?1049l\u001b]0;title\u0007\r\b\u009b5Avisible"`;
  const workbook = new Workbook(
    startOf(1, { "jar.ts": `console.log(${noise}); throw new Error(${noise}); export class Jar {}` }),
  );
  const terminal = openTerminal(workbook.root, ["jar"], { env: { NO_COLOR: "1" } });
  await terminal.sees("▶ GREEN");
  terminal.press("\r");

  terminal.resize(40, 30);

  await terminal.sees("h hint l lesson d diff ? keys q quit");
  expect(terminal.screen()).toContain("> 1 │ console.log(");
  expect(terminal.lines()[0]).toMatch(/^jar · step 1 of 4/);
  expect(terminal.screen()).toContain("visible");
  if (WINDOWS) return;
  expect(terminal.onOwnScreen()).toBe(true);
  expect(terminal.raw().replaceAll("\u001b", "ESC")).not.toMatch(/ESC(\[\d*[1-9]m|\]0;)/);
});

test("a dumb terminal gets plain text, and its keys still work", async () => {
  const terminal = openTerminal(new Workbook().root, ["jar"], { env: { TERM: "dumb" } });
  await terminal.sees("▶ GREEN");

  terminal.press("h");

  await terminal.sees("Where does the count live?");
  if (!WINDOWS) expect(terminal.raw()).not.toContain("\u001b");
});

describe("on a terminal, reset asks first", () => {
  test.each([
    ["n", true],
    ["y", false],
    ["н", false],
  ])("%s", async (answer, kept) => {
    const workbook = new Workbook(endOf(2));
    const terminal = openTerminal(workbook.root, ["reset", "jar"]);
    await terminal.sees("Start jar over?");

    terminal.press(answer);

    await terminal.exited;
    expect(existsSync(workbook.path("chapters/jar/02-take.spec.ts"))).toBe(kept);
  });
});

test("assign asks its questions when given no chapters", async () => {
  const workbook = new Workbook();
  const terminal = openTerminal(workbook.root, ["assign"]);

  for (const [question, answer] of [
    ["Which chapters?", " \r"],
    ["up to which step?", "2\r"],
    ["how many points?", "\r"],
    ["Title?", "Week 1\r"],
    ["Due when?", "2027-01-15\r"],
  ]) {
    await terminal.sees(question);
    terminal.press(answer);
  }

  await terminal.exited;
  expect(workbook.read("assignment.yaml")).toContain(
    "title: Week 1\ndue: 2027-01-15\nskipped: zero\nchapters:\n  - name: jar\n    through: 2\n    points: 20",
  );
});

test("on a keyboard with another alphabet, the key in the same place acts", async () => {
  const terminal = openTerminal(new Workbook().root, ["jar"]);
  await terminal.sees("▶ GREEN");

  terminal.press("р");
  await terminal.sees("Hint 1 of 3");
  terminal.press("η");
  await terminal.sees("Hint 2 of 3");
  terminal.press("ह");
  await terminal.sees("does nothing here");
  terminal.press("ㅂ");

  expect(await terminal.exited).toBe(0);
});

describe("e", () => {
  /** An editor that writes its arguments into a file, and says so on the terminal. */
  function fakeEditor(workbook, name) {
    const log = workbook.path("opened.txt");
    workbook.write(
      "editor.cjs",
      `require("fs").writeFileSync(${JSON.stringify(log)}, process.argv.slice(2).join(" "));`,
    );
    const call = `"${process.execPath}" "${workbook.path("editor.cjs")}"`;
    const file = WINDOWS ? `my editors/${name}.cmd` : `my editors/${name}`;
    workbook.write(file, WINDOWS ? `@${call} %*` : `#!/bin/sh\nexec ${call} "$@"`);
    chmodSync(workbook.path(file), 0o755);
    return {
      env: { LAUNCH_EDITOR: "", VISUAL: workbook.path(file) },
      opened: () => existsSync(log) && workbook.read("opened.txt"),
    };
  }

  test.each([
    ["code", /-g .*01-add.spec.ts:8:1$/],
    ["nano", /^\+8 .*01-add.spec.ts$/],
  ])("opens the failing line in %s, and the keys work afterwards", async (name, args) => {
    const workbook = new Workbook();
    const { env, opened } = fakeEditor(workbook, name);
    const terminal = openTerminal(workbook.root, ["jar"], { env });
    await terminal.sees("▶ GREEN");

    terminal.press("eh");

    await expect.poll(opened).toMatch(args);
    await terminal.sees("Hint 1 of 3");
    terminal.press("q");
    expect(await terminal.exited).toBe(0);
  });

  test("says so when the editor is not there", async () => {
    const terminal = openTerminal(new Workbook().root, ["jar"], {
      env: { LAUNCH_EDITOR: "", VISUAL: "no-such-editor" },
    });
    await terminal.sees("▶ GREEN");

    terminal.press("e");

    await terminal.sees('"no-such-editor" could not be started');
  });
});

test("a green with a rule to go shows the list and the cycle, and fits 80 by 24", async () => {
  const workbook = new Workbook(startOf(2));
  const terminal = openTerminal(workbook.root, ["jar"]);
  await terminal.sees("▶ RED");
  workbook.write(
    "chapters/jar/02-take.spec.ts",
    jarSpec(`test("takes", () => { const jar = new Jar(); jar.add(2); jar.take(2); expect(jar.count()).toBe(0); });`),
  );
  await terminal.sees("does not exist yet");

  workbook.write(CODE, JAR_CODE.replace(/if .*/, ""));

  await terminal.sees(
    "Green: your test passes. Tidy up if you like, then take the next rule. ✓ every sweet can be taken ▶ no more can be taken than there are Write a test for it",
  );
  expect(terminal.lines()[1]).toMatch(/^▶ RED +· GREEN +· REFACTOR +cycle 2 +✗+✓$/);
  expect(terminal.screen()).not.toContain("more (space)");
});

test("on a wide terminal the lesson stands beside the verdict", async () => {
  const terminal = openTerminal(new Workbook().root, ["jar"], { cols: 160, rows: 40 });

  await expect.poll(terminal.screen).toMatch(/^ +Expected +5 +│ /m);
  expect(terminal.screen()).toMatch(/ │ Make the jar count/);
});

test("in a slow run, the header says how their own tests did before the verdict is in", async () => {
  const workbook = new Workbook(endOf(2));
  workbook.edit("chapters/jar/02-take.spec.ts", /^/, "// Mine\n");
  const terminal = openTerminal(workbook.root, ["jar"]);
  await terminal.sees("▶ REFACTOR");
  const slowUnderOurTests = `import { existsSync, readFileSync } from "node:fs";
    const spec = new URL("02-take.spec.ts", import.meta.url);
    if (existsSync(spec) && !readFileSync(spec, "utf8").includes("Mine")) await new Promise((done) => setTimeout(done, 2000));`;

  workbook.write(CODE, slowUnderOurTests + JAR_CODE);
  await terminal.sees("your tests pass, running…");

  workbook.write(CODE, slowUnderOurTests + JAR_CODE.replace("-=", "+="));
  await terminal.sees("a test fails, running…");
});
