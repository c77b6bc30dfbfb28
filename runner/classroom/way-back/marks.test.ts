import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { describe, expect, test } from "vitest";
import { openMarkSheet } from "./marks.ts";

const student = (system, name, id, score, more = {}) => ({
  name,
  id,
  source: name,
  origin: system && { system },
  score,
  ...more,
});
const csv = (rows, options) => Buffer.from(stringify(rows, options));

function fill(bytes, students, request = {}) {
  const sheet = openMarkSheet(bytes, { shownAs: "in.csv", title: "Week 3", ...request }, students);
  const upload = sheet.fill(new Map(students.map((one) => [one, { score: one.score, max: 40 }])));
  return { ...upload, missing: sheet.missing.map(({ name }) => name), rows: parse(upload.content, { bom: true }) };
}

const column = ({ rows }, index) => rows.slice(1).map((cells) => cells[index]);

const HEADER =
  "Identifier|Full name|Email address|Status|Grade|Maximum Grade|Grade can be changed|Last modified (submission)|Online text|Last modified (grade)|Feedback comments".split(
    "|",
  );
const line = (id, name, grade = "", text = "") => [
  `Participant ${id}`,
  name,
  `u${id}@example.com`,
  "Submitted",
  grade,
  "100.00",
  "Yes",
  "Friday, 15 January 2027, 5:00 PM",
  text,
  "-",
  "- see me",
];
const WORKSHEET = [
  HEADER,
  line(1, "Ana Pérez"),
  line(2, "Bo Berg", "12.50", '=cmd("x")'),
  line(3, "Cy Dahl"),
  line(4, "Di Eze"),
];
const MOODLE = [
  student("moodle", "Ana Pérez", "1", 37.5),
  student("moodle", "Bo Berg", "2", 40),
  student("moodle", "Cy Dahl", "3", null),
];

const GRADEBOOK = [
  ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Week 2 (11)", "Week 3 (12)", "Current Score"],
  ["", "", "", "", "", "", "Manual Posting", ""],
  ["    Points Possible", "", "", "", "", "10.00", "20.00", "(read only)"],
  ["Pérez, Ana", "101", "007", "aperez", "A", "7.50", "", "75.00"],
  ["Berg, Bo", "102", "008", "bberg", "A", "", "EX", ""],
  ["Dahl, Cy", "103", "009", "cdahl", "A", "", "", ""],
];
const CANVAS = [student("canvas", "pérezana", "101", 37.5), student("canvas", "bergbo", "102", 40)];

describe("Moodle's worksheet", () => {
  test("gets marks on its own scale, and a blank for work that is unread or missing", () => {
    const filled = fill(csv(WORKSHEET), MOODLE);

    expect(filled.rows[0]).toEqual(HEADER);
    expect(column(filled, 4)).toEqual(["93.75", "100.00", "", ""]);
    expect(filled.missing).toEqual(["Di Eze"]);
    expect(filled.says).toContain("scaled from 40 points to 100");
    expect(filled.warnings).toEqual([
      expect.stringMatching(/Cy Dahl.*could not be read/),
      expect.stringContaining("Bo Berg (12.50)"),
    ]);
  });

  test("keeps a student's text as text, and whatever Moodle reads as it was", () => {
    expect(fill(csv(WORKSHEET), MOODLE).rows[2].slice(8)).toEqual([`'=cmd("x")`, "-", "- see me"]);
  });

  test("is understood in another language, and keeps its headers", () => {
    const header =
      "ID|Vollständiger Name|E-Mail|Status|Bewertung|Bestwertung|Änderbar|Abgabe|Text|Zuletzt geändert (Bewertung)|Kommentar".split(
        "|",
      );
    const rows = WORKSHEET.slice(1).map((cells) =>
      cells.with(0, cells[0].replace("Participant ", "Teilnehmer/in")).with(5, "100,00"),
    );
    const filled = fill(csv([header, ...rows], { delimiter: ";" }), MOODLE);

    expect([filled.rows[0], column(filled, 4), filled.missing]).toEqual([
      header,
      ["93.75", "100.00", "", ""],
      ["Di Eze"],
    ]);
  });

  test("gives a group's mark to its members, and not to the participant with the group's number", () => {
    const groups = ["Group", "Team B", "Team A", "Team A", "Default group"];
    const sheet = WORKSHEET.map((cells, index) => cells.toSpliced(4, 0, groups[index]));
    const filled = fill(csv(sheet), [
      student("moodle", "Team A", "1", 20),
      student("moodle", "Default group", undefined, 10),
    ]);

    expect([column(filled, 5), filled.missing]).toEqual([["", "50.00", "50.00", "25.00"], ["Ana Pérez"]]);
  });

  test("names nobody under anonymous marking", () => {
    const { missing, warnings } = fill(csv(WORKSHEET), [
      student("moodle", "Participant", "2", 40, { anonymous: true }),
    ]);

    expect(missing).toEqual(["Participant 1", "Participant 3", "Participant 4"]);
    expect(warnings.join()).not.toContain("Bo");
  });

  test("takes plain folders by name or login, and never guesses between two people", () => {
    const sheet = [...WORKSHEET, line(5, "Cy Dahl")];
    const filled = fill(
      csv(sheet),
      ["perez-ana", "u4", "Cy Dahl", "Zed"].map((name) => student(undefined, name, undefined, 40)),
    );

    expect(column(filled, 4)).toEqual(["100.00", "12.50", "", "100.00", ""]);
    expect(filled.missing).toEqual(["Bo Berg"]);
    expect(filled.warnings).toEqual([
      expect.stringMatching(/Cy Dahl.*more than one/),
      expect.stringMatching(/Zed.*not in it/),
    ]);
  });
});

describe("Canvas's gradebook", () => {
  test("changes only the assignment's column, and leaves the excused alone", () => {
    const { rows, missing } = fill(csv(GRADEBOOK), CANVAS);

    expect(rows).toEqual(GRADEBOOK.with(3, GRADEBOOK[3].with(6, "18.75")));
    expect(missing).toEqual(["Dahl, Cy"]);
  });

  test.each(["week 2", "11", "Week 2 (11)"])("--column %s chooses another", (name) => {
    expect(fill(csv(GRADEBOOK), CANVAS, { column: name }).rows[3][5]).toBe("9.38");
  });

  test("takes a Gradescope team by student number", () => {
    const people = [
      { name: "A", ids: ["007"] },
      { name: "C", ids: ["009"] },
    ];
    const team = student(undefined, "A & C", "007 & 009", 40, { origin: { system: "gradescope", people } });

    expect(column(fill(csv(GRADEBOOK), [team]), 6).slice(2)).toEqual(["20.00", "EX", "20.00"]);
  });
});

describe.each([
  ["Moodle's worksheet", WORKSHEET, MOODLE],
  ["Canvas's gradebook", GRADEBOOK, CANVAS],
])("%s reads the same", (_what, rows, students) => {
  const commas = rows.map((cells) => cells.map((cell) => cell.replace(/^(\d+)\.(\d\d)$/, "$1,$2")));

  test.each([
    ["with a byte-order mark and CRLF", csv(rows, { bom: true, record_delimiter: "windows", quoted: true })],
    ["with semicolons and decimal commas", csv(commas, { delimiter: ";" })],
    ["as UTF-16 with tabs", Buffer.from(`\ufeff${csv(rows, { delimiter: "\t" })}`, "utf16le")],
    ["in a code page that its names show", Buffer.from(String(csv(rows)), "latin1")],
    [
      "under a title, with empty rows and columns",
      csv([["sep=,"], ["Marks"], [], ...rows.map((cells) => [...cells, "", ""]), ["", ""]]),
    ],
  ])("%s", (_how, bytes) => {
    expect(fill(bytes, students).content).toBe(fill(csv(rows), students).content);
  });
});

test.each([
  ["is empty", Buffer.alloc(0), MOODLE, /is empty/],
  ["is a workbook", Buffer.from("PK\u0003\u0004"), MOODLE, /spreadsheet.*CSV UTF-8/],
  [
    "is some other table",
    csv([
      ["name", "mark"],
      ["Ana", "1"],
    ]),
    MOODLE,
    /neither/,
  ],
  [
    "has a code page that nothing shows",
    Buffer.from(String(csv(WORKSHEET)), "latin1"),
    MOODLE.slice(1),
    /line 2.*code page/,
  ],
  ["is cut short", Buffer.from(`${csv(WORKSHEET)}Participant 9,"Ed`), MOODLE, /line 6.*quotation mark/],
  ["has a scale", csv([HEADER.with(5, "Scale"), line(1, "Ana").with(5, "Fail\nPass")]), MOODLE, /not a scale/],
  ["has lost a column", csv(WORKSHEET.map((cells) => cells.slice(0, 9))), MOODLE, /Last modified \(grade\)/],
  [
    "is another course's",
    csv([HEADER, line(1, "Somebody Else")]),
    MOODLE,
    /another assignment.*has the id of Somebody Else/s,
  ],
  [
    "has no such assignment",
    csv(GRADEBOOK.with(0, GRADEBOOK[0].with(6, "Quiz (12)"))),
    CANVAS,
    /--column "Quiz \(12\)"/,
  ],
  ["has a reformatted id", csv(GRADEBOOK.with(3, GRADEBOOK[3].with(1, "1.2E+17"))), CANVAS, /line 4.*not a Canvas ID/],
  ["has unclear points", csv(GRADEBOOK.with(2, GRADEBOOK[2].with(6, "1,000"))), CANVAS, /line 3.*"1,000"/],
  [
    "is for anonymous grading",
    csv(GRADEBOOK),
    [student("canvas", "anon_a", "a", 1, { anonymous: true })],
    /SpeedGrader/,
  ],
])("a file that %s is refused with the cause", (_what, bytes, students, cause) => {
  expect(() => fill(bytes, students)).toThrow(cause);
});
