import { describe, expect, test } from "vitest";
import { readBook } from "../../book/book.ts";
import { endOf, FIXTURE, Workbook } from "../../testing/workbook.ts";
import { assignmentText, parseAssignment } from "./assignment.ts";
import { describeDue, parseDue, resolveWeekday } from "./due.ts";

const book = readBook([FIXTURE]);
const read = (bytes) => parseAssignment(Buffer.from(bytes), "assignment.yaml", book);
const SAMPLE =
  "format: 1\ntitle: Café week\ndue: 2027-01-15\nchapters:\n  - name: jar\n    through: 3\n    points: 12.5\n";

test.each([
  ["as written", SAMPLE],
  ["with a byte-order mark and CRLF", `\ufeff${SAMPLE.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", Buffer.from(`\ufeff${SAMPLE}`, "utf16le")],
  ["in UTF-16, big-endian, with no mark", Buffer.from(SAMPLE, "utf16le").swap16()],
  ["copied from a web page", SAMPLE.replaceAll(": ", ":\u00a0").replaceAll("  ", "\u00a0\u00a0")],
  ["with its numbers in quotes", SAMPLE.replace(/: ([\d.]+)$/gm, ': "$1"')],
  ["with names in other cases", SAMPLE.replace("chapters", "Chapters").replace("name: jar", "NAME: Sweets")],
  [
    "with a step's name and a written date",
    SAMPLE.replace("3", "label").replace("2027-01-15", "Friday, 15th January 2027"),
  ],
])("an assignment reads the same %s", (_how, bytes) => {
  expect(assignmentText(read(bytes))).toContain(SAMPLE);
});

test("a bare name assigns the whole chapter, at ten points a step", () => {
  expect(read("chapters: [jar]").chapters).toMatchObject([{ through: 4, points: 40 }]);
});

test.each([
  ["2027-01-15", "01/02/2027", 'line 3: the due date "01/02/2027" is ambiguous'],
  ["2027-01-15", "friday", 'line 3: the due date "friday" is ambiguous'],
  ["2027-01-15", "2027-02-30", 'line 3: the due date "2027-02-30" is not on the calendar'],
  ["name: jar", "name: jra", 'line 5: There is no chapter called "jra". Did you mean "jar"?'],
  ["through: 3", "through: 9", 'line 6: jar has no step "9"'],
  ["12.5", "12,5", 'line 7: "12,5" is not a number of points'],
  ["12.5", "-1", 'line 7: "-1" is not a number of points'],
  ["name: jar", "name: jar:4-2", "line 5: jar cannot go from step 4 back to step 2"],
  ["2027-01-15", "2027-01-15 5pm CET", 'line 3: the due date "2027-01-15 5pm CET" has a zone'],
  ["2027-01-15", "2027-01-15 25:00", 'line 3: the due date "2027-01-15 25:00" has a time that is not on the clock'],
  ["points", "pionts", 'line 7: there is no setting called "pionts"'],
  ["12.5\n", "12.5\n  - sweets\n", "line 8: jar is assigned twice"],
  ["format: 1", "format: 2", "line 1: format must be 1. A higher number needs a newer Kata Workbook"],
  ["    through", "\tthrough", "line 6: this is not valid YAML"],
])("changing %j to %j is refused, naming the line", (from, to, says) => {
  expect(() => read(SAMPLE.replace(from, to))).toThrow(`assignment.yaml, ${says}`);
});

test.each([
  ["Homework #3", "Homework #3"],
  ["Week 3: TDD", "Week 3: TDD"],
  ["[Draft] 100% green", "[Draft] 100% green"],
  ["Week 3   # ask about this", "Week 3"],
  ['"Week #3" # quoted', "Week #3"],
  ["3.10", "3.10"],
])("the title %s is read as it was meant", (typed, title) => {
  expect(read(`title: ${typed}\nchapters: [jar]`).title).toBe(title);
});

test.each([
  ["jar:3", [1, 3, 30]],
  ["jar: 3", [1, 3, 30]],
  ["jar:2-3", [2, 3, 20]],
  ["jar:take-04-flavour", [2, 4, 30]],
  ["{ name: jar, from: 4 }", [4, 4, 10]],
])("the chapter %s has its steps", (typed, expected) => {
  const [{ from, through, points }] = read(assignmentText(read(`chapters:\n  - ${typed}`))).chapters;

  expect([from, through, points]).toEqual(expected);
});

test("a legacy code page is named, not guessed", () => {
  expect(() => read(Buffer.from(SAMPLE, "latin1"))).toThrow(/line 2: .*Windows-1252/);
});

describe("due dates", () => {
  test.each([
    ["2027/1/5", "2027-01-05"],
    ["15.01.2027", "2027-01-15"],
    ["1/15/2027", "2027-01-15"],
    ["Jan 15, 2027 5:30 pm", "2027-01-15 17:30"],
    ["2027-01-15 5pm", "2027-01-15 17:00"],
    ["2027-01-15 at noon", "2027-01-15 12:00"],
    ["2027-01-15T17:00:00Z", "2027-01-15 17:00Z"],
    ["2027-01-15 17:00 +0100", "2027-01-15 17:00+01:00"],
  ])("%s is %s", (typed, stored) => {
    expect(parseDue(typed).text).toBe(stored);
    expect(parseDue(stored).at).toEqual(parseDue(typed).at);
  });

  test("a weekday is the next one, never today", () => {
    expect(["Friday", "sat", "thursday"].map((day) => resolveWeekday(day, new Date(2027, 0, 15)))).toEqual([
      "2027-01-22",
      "2027-01-16",
      "2027-01-21",
    ]);
  });

  test.each(["friday 5pm", "next Friday at 17:00"])("%s keeps its time", (typed) => {
    expect(parseDue(resolveWeekday(typed, new Date(2027, 0, 11))).text).toBe("2027-01-15 17:00");
  });

  test("a date with no time lasts to the end of its day", () => {
    const on = (day, hour) => describeDue(parseDue("2027-01-15"), new Date(2027, 0, day, hour));

    expect([on(12, 9), on(15, 23), on(16, 0)]).toEqual(
      ["in 3 days", "today", "overdue"].map((when) => `Fri 2027-01-15 (${when})`),
    );
  });
});

test("list puts assigned work first, with what is left and when it is due", async () => {
  const workbook = new Workbook(endOf(2));
  await workbook.kata("assign wallet:6 jar by 2099-01-15");

  const { stdout } = await workbook.kata("list");

  expect(stdout).toMatch(
    /9 steps left · due Thu 2099-01-15.*\n\nwallet .*6 left, assigned up to step 6\njar .*3 left, assigned\n/,
  );
});

test("assigning again keeps the old file", async () => {
  const workbook = new Workbook();
  workbook.write("assignment.yaml", "# edited by hand");

  const { stdout } = await workbook.kata("assign jar");

  expect(workbook.read(/is in (\S+)\.$/m.exec(stdout)[1])).toBe("# edited by hand");
});
