import { renameSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { findChapter, readBook } from "../book/book.ts";
import { readFolder } from "../files/folder.ts";
import { sharedCoach, Workbook } from "../testing/workbook.ts";
import { newChapter, newStep } from "./scaffold.ts";
import { verifyChapter } from "./verify.ts";

const coach = sharedCoach();
const verify = (workbook, name = "jar") =>
  verifyChapter(coach(), findChapter(readBook([workbook.root]), name), { hints: true });
const LESSON = "chapters/jar/README.md";
const at = (path) => `solutions/jar/${path}`;
const editing = (path, from, to) => (workbook) => workbook.edit(path, from, to);

test("a fit chapter has no faults, in a Windows checkout too", async () => {
  const workbook = new Workbook();
  for (const path of [LESSON, ...[...readFolder(workbook.path("solutions/jar")).keys()].map(at)]) {
    workbook.write(path, `\ufeff${workbook.read(path).replaceAll("\n", "\r\n")}`);
  }

  expect(await verify(workbook)).toEqual([]);
});

test.each([
  [
    "a given spec that passes already",
    editing(at("04-flavour/start/flavour.ts"), "string", '"mint"'),
    /04-flavour.spec.ts: it passes before the step/,
  ],
  [
    "a write spec that passes already",
    (workbook) => workbook.write(at("01-add/jar.ts"), workbook.read(at("02-take/jar.ts"))),
    /02-take.spec.ts: .*"test-weak"/,
  ],
  [
    "a first spec that fails on more than an assertion",
    editing(at("01-add/start/jar.ts"), "return 0;", 'throw new Error("todo");'),
    /01-add.spec.ts: .*fail on an assertion/,
  ],
  ["a solution that fails its spec", editing(at("01-add/jar.ts"), "+=", "="), /01-add.spec.ts: .*"test-failed"/],
  [
    "a solution that breaks an earlier spec",
    editing(at("02-take/jar.ts"), "+=", "="),
    /02-take.spec.ts: .*breaks an earlier step/s,
  ],
  [
    "a solution with a type error",
    editing(at("01-add/jar.ts"), "count(): number", "count(): string"),
    /01-add.spec.ts: .*"type-error" \(jar.ts:9\)/,
  ],
  [
    "a spec that leaves a timer open",
    editing(at("01-add/01-add.spec.ts"), "jar.add(2);", "jar.add(2); setInterval(() => {}, 99);"),
    /01-add.spec.ts: .*left a timer open/,
  ],
  [
    "a bug that does not apply",
    editing(at("02-take/step.yaml"), "find: this.#count -=", "find: this.#total -="),
    /02-take\/step.yaml, line 3: "takes nothing out" does not apply.*0 times/,
  ],
  [
    "a bug that applies twice",
    editing(at("02-take/step.yaml"), "find: this.#count -= sweets;", "find: sweets;"),
    /step.yaml, line 3: .*matches 2 times/,
  ],
  [
    "a bug whose file is missing",
    (workbook) => rmSync(workbook.path(at("03-label/bugs/no-number.ts"))),
    /03-label\/step.yaml, line 5: .*needs bugs\/no-number.ts/,
  ],
  [
    "a bug that does not type-check",
    editing(at("02-take/step.yaml"), 'replace: ""', "replace: nonsense();"),
    /step.yaml: the bug "takes nothing out" does not type-check: jar.ts:10/,
  ],
  [
    "a bug that the reference misses",
    editing(at("02-take/step.yaml"), "sweets >= this", "sweets > 0 + this"),
    /step.yaml: .*"bug-survived".*will not give up its last sweet/s,
  ],
  [
    "a bug in test code",
    editing(at("03-label/step.yaml"), "file: label.ts", "file: full-jar.ts"),
    /changes full-jar.ts, which is test code/,
  ],
  [
    "no bugs",
    (workbook) => workbook.write(at("02-take/step.yaml"), "kind: write"),
    /02-take\/step.yaml: a write step needs at least one planted bug/,
  ],
  [
    "a rewrite that fails the step's spec",
    editing(at("02-take/step.yaml"), /find: not enough.*\n.*/, "find: RangeError\n    replace: TypeError"),
    /02-take.spec.ts: .*words the error differently/s,
  ],
  [
    "a rewrite that fails an earlier spec",
    editing(at("02-take/step.yaml"), /find: not enough.*\n.*/, 'find: "+="\n    replace: "="'),
    /the rewrite "words the error differently" fails the book's tests.*step 1 \(add\) no longer holds/s,
  ],
  [
    "a write step that starts with a test",
    editing(at("02-take/start/02-take.spec.ts"), 'test.todo("sweets can be taken")', 'test("it", () => { throw 1; })'),
    /start\/02-take.spec.ts: it must load, and hold only test.todo/,
  ],
  [
    "a harden step with nothing to do",
    (workbook) => workbook.write(at("03-label/start/03-label.spec.ts"), workbook.read(at("03-label/03-label.spec.ts"))),
    /start\/03-label.spec.ts: it already finishes the step/,
  ],
  [
    "a hand-out over the learner's work",
    (workbook) => workbook.write(at("02-take/start/jar.ts"), workbook.read(at("01-add/jar.ts"))),
    /02-take\/start\/jar.ts: the learner has this file already/,
  ],
  [
    "a missing reference spec",
    (workbook) => rmSync(workbook.path(at("02-take/02-take.spec.ts"))),
    /02-take\/02-take.spec.ts, the reference spec, is missing/,
  ],
  [
    "a gap in the numbering",
    (workbook) => renameSync(workbook.path(at("04-flavour")), workbook.path(at("05-flavour"))),
    /05-flavour: steps are numbered/,
  ],
  [
    "an unknown kind",
    editing(at("02-take/step.yaml"), "write", "essay"),
    /step.yaml, line 1: kind must be one of: given, write, harden/,
  ],
  [
    "a misspelled setting",
    editing(at("02-take/step.yaml"), "rewrites:", "rewrite:"),
    /step.yaml, line 12: there is no setting called "rewrite"/,
  ],
  ["a step with no section", editing(LESSON, "## 2. Take", "Take"), /README.md: step 2 \(take\) has no section/],
  [
    "too few hints",
    editing(LESSON, "Test hint 3", "Aside"),
    /README.md: step 2 \(take\) needs 3 test hints, and has 2/,
  ],
  ["no word on refactoring", editing(LESSON, "### Refactor", ""), /README.md: step 1 \(add\) has no "### Refactor"/],
  [
    "a quotation that has drifted",
    editing(LESSON, "take(sweets", "take(count"),
    /README.md: step 2 \(take\) quotes a line that is not in jar.ts.*take\(count/,
  ],
])("%s is refused, with the file and the cause", async (_what, breakIt, fault) => {
  const workbook = new Workbook();
  breakIt(workbook);

  expect(await verify(workbook)).toContainEqual(expect.stringMatching(fault));
});

test("a new chapter verifies at once, and after a new step of each kind", async () => {
  const workbook = new Workbook();
  const book = () => readBook([workbook.root]);

  newChapter(workbook.root, book(), "stack", []);
  expect(await verify(workbook, "stack")).toEqual([]);
  for (const [id, kind] of [
    ["push", "given"],
    ["delete", "write"],
    ["peek", "harden"],
  ])
    newStep(workbook.root, findChapter(book(), "stack"), id, kind);

  expect(findChapter(book(), "stack").stepFolders).toHaveLength(6);
  expect(await verify(workbook, "stack")).toEqual([]);
  expect(workbook.read("chapters/stack/README.md")).toMatch(/## 6\. Peek.*## Recap/s);
});

test.each([
  ["jar", "is the jar chapter already"],
  ["sweets", "is the jar chapter already"],
  ["check", "a word that kata uses itself"],
  ["../up", "cannot name a chapter"],
])("a new chapter cannot be called %s", (name, says) => {
  const { root } = new Workbook();

  expect(() => newChapter(root, readBook([root]), name, ["check"])).toThrow(says);
});
