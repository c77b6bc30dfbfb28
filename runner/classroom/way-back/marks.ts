// Reads the instructor's worksheet or gradebook before anything is graded, and fills it in afterwards.
import { Refusal } from "../../files/refusal.ts";
import { count } from "../../files/text.ts";
import type { Missing, StudentGrade } from "../grading/grades.ts";
import { rounded } from "../grading/scoring.ts";
import { someOf } from "../intake/names.ts";
import type { Student } from "../intake/student.ts";
import { canvasGradebook } from "./canvas-gradebook.ts";
import type { ClassList, Person, Request } from "./class-list.ts";
import { matchStudents } from "./matching.ts";
import { moodleWorksheet } from "./moodle-worksheet.ts";
import { numberIn, readSheet } from "./sheet.ts";
import { UPLOADS, type Upload } from "./upload.ts";

const GOES_TO = { moodle: `Moodle's "Upload grading worksheet"`, canvas: `"Import" in Canvas's gradebook` };

export interface MarkSheet {
  /** Who is on the list, and handed in nothing. */
  missing: readonly Missing[];
  fill(grades: ReadonlyMap<Student, Pick<StudentGrade, "score" | "max">>): Upload;
}

function readList(bytes: Buffer, request: Request, students: readonly Student[]): ClassList {
  const rows = readSheet(
    bytes,
    request.shownAs,
    students.map(({ name }) => name),
  );
  const list = canvasGradebook(rows, request) ?? moodleWorksheet(rows, request);
  if (list) return list;
  throw new Refusal(
    `${request.shownAs} is neither Moodle's grading worksheet nor Canvas's gradebook export. In Moodle, use the assignment's "Download grading worksheet", and not the course's gradebook.`,
  );
}

export function openMarkSheet(bytes: Buffer, request: Request, students: readonly Student[]): MarkSheet {
  const { shownAs } = request;
  const list = readList(bytes, request, students);
  const anonymous = students.some((student) => student.anonymous);
  if (list.system === "canvas" && students.every((student) => student.anonymous && student.origin?.system === "canvas"))
    throw new Refusal(
      "Canvas imports no marks while an assignment is anonymous, and its gradebook has no anonymous ids. Grade without --gradebook, and enter the marks in SpeedGrader.",
    );
  const matching = matchStudents(list, students, shownAs);
  if (matching.students.size === 0)
    throw new Refusal(
      [
        `No submission could be matched to a line of ${shownAs}. It may be from another assignment or course.`,
        ...matching.warnings.slice(0, 3),
      ].join("\n"),
    );
  const shown = ({ name, label }: Person): string => (anonymous ? label : name || label);

  return {
    missing: list.people
      .filter((person) => !matching.students.has(person) && !matching.uncertain.has(person) && !person.closed)
      .map((person) => ({ name: shown(person), id: person.id })),
    fill(grades) {
      const marks = new Map<Person, string>();
      const warnings = [...matching.warnings];
      const replaced: string[] = [];
      let scaledFrom: number | undefined;
      for (const [person, student] of matching.students) {
        const { score = null, max = 0 } = grades.get(student) ?? {};
        const cause = person.closed ?? (score === null ? "their work could not be read" : undefined);
        if (cause) warnings.push(`Not filled in to ${shownAs}: ${shown(person)}, because ${cause}.`);
        if (cause || score === null) continue;
        const outOf = list.outOf ?? max;
        if (outOf !== max) scaledFrom = max;
        // Moodle skips a grade that rounding has taken past the maximum.
        const mark = max > 0 ? Math.min(outOf, rounded((score * outOf) / max)) : 0;
        if (person.mark && numberIn(person.mark) !== mark) replaced.push(`${shown(person)} (${person.mark})`);
        marks.set(person, mark.toFixed(2));
      }
      if (replaced.length > 0)
        warnings.push(`Uploading will replace the marks that ${shownAs} has for ${someOf(replaced, 10)}.`);
      const scale = scaledFrom === undefined ? "" : `, scaled from ${scaledFrom} points to ${list.outOf}`;
      const says = `${count(marks.size, "mark")} in "${list.column}"${scale}, for ${GOES_TO[list.system]}`;
      return { name: UPLOADS[list.system].marks, content: list.filledWith(marks), says, warnings };
    },
  };
}
