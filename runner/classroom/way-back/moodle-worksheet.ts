// Moodle's grading worksheet. Its headers are in the instructor's language and have to go back unchanged, so where
// they are not English the columns are known by what they hold: the grade lies just before its maximum.
import { Refusal } from "../../files/refusal.ts";
import type { ListFormat, Person, Request } from "./class-list.ts";
import { asText, columnCalled, numberIn, type SheetRow, sheetText, tableFrom, withPoint } from "./sheet.ts";

/** "Participant 107", in any language. */
const IDENTIFIER = /^(\p{L}\D*)(\d+)$/u;
const MODIFIED = "Last modified (grade)";
/** The importer looks for exactly these. */
const IMPORTED = ["Identifier", "Grade", MODIFIED, "Feedback comments"];

function headerIn(rows: readonly SheetRow[]): number {
  const english = rows.findIndex(({ cells }) => columnCalled(cells, "Identifier") >= 0 && cells.length > 2);
  if (english >= 0) return english;
  const filled = rows.map(({ cells }) => cells.filter(Boolean));
  const first = filled.findIndex(
    (cells, index) => cells.length > 2 && IDENTIFIER.test(cells[0] ?? "") && (filled[index - 1]?.length ?? 0) > 4,
  );
  return first - 1;
}

function gradeColumn(header: readonly string[], rows: readonly SheetRow[], { shownAs, column }: Request): number {
  const named = columnCalled(header, column ?? "Grade");
  if (named >= 0) return named;
  if (column !== undefined)
    throw new Refusal(`${shownAs} has no column "${column}". Its columns are: ${header.join(", ")}.`);
  const all = (index: number, test: (cell: string) => boolean): boolean =>
    rows.every(({ cells }) => test(cells[index] ?? ""));
  const isNumber = (cell: string): boolean => numberIn(cell) !== undefined;
  const [only, another] = [...header.keys()].filter(
    (index) =>
      index > 1 &&
      all(index, (cell) => cell === "" || isNumber(cell)) &&
      all(index + 1, (cell) => isNumber(cell) && numberIn(cell) === numberIn(rows[0]?.cells[index + 1] ?? "")) &&
      all(index + 2, (cell) => cell !== "" && !isNumber(cell)),
  );
  if (only !== undefined && another === undefined) return only;
  throw new Refusal(
    `${shownAs} is a Moodle worksheet, but it does not show which column is the grade. If the assignment is graded in points, add --column and one of: ${header.join(", ")}.`,
  );
}

export const moodleWorksheet: ListFormat = (sheet, request) => {
  const { shownAs } = request;
  const headerAt = headerIn(sheet);
  if (headerAt < 0) return undefined;
  const [{ cells: header } = { cells: [] }, ...rows] = tableFrom(sheet, headerAt, shownAs);
  if (rows.length === 0) throw new Refusal(`${shownAs} lists no students.`);
  const isEnglish = columnCalled(header, "Identifier") >= 0 && columnCalled(header, "Grade", "Maximum grade") >= 0;
  if (isEnglish && columnCalled(header, MODIFIED) < 0)
    throw new Refusal(
      `${shownAs} has lost its column "${MODIFIED}", without which Moodle refuses it. Download the worksheet again.`,
    );
  const or = (index: number, otherwise: number): number => (index < 0 ? otherwise : index);
  const identifier = or(columnCalled(header, "Identifier"), 0);
  const grade = gradeColumn(header, rows, request);
  const maximum = or(columnCalled(header, "Maximum grade"), grade + 1);
  const limit = rows[0]?.cells[maximum] ?? "";
  const outOf = numberIn(limit);
  if (!outOf)
    throw new Refusal(
      `${shownAs}, line ${rows[0]?.line}: "${header[maximum] ?? ""}" holds "${limit.replaceAll("\n", ", ")}", which is no maximum grade. Only points can be filled in, and not a scale.`,
    );
  // An anonymous worksheet has the status there, which many students share.
  const hasNames = !isEnglish && grade > 2 && new Set(rows.map(({ cells }) => cells[1])).size * 4 > rows.length * 3;
  const name = or(columnCalled(header, "Full name"), hasNames ? 1 : -1);
  const comments = or(columnCalled(header, "Feedback comments"), isEnglish ? -1 : header.length - 1);
  const changeable = columnCalled(header, "Grade can be changed");

  const lines = rows.map(({ line, cells }): [Person, readonly string[]] => {
    const label = cells[identifier] ?? "";
    const id = IDENTIFIER.exec(label)?.[2];
    if (!id)
      throw new Refusal(
        `${shownAs}, line ${line}: "${label}" is not an identifier such as "Participant 107". Download the worksheet again.`,
      );
    const aliases = cells.filter((cell, index) => cell && index < grade && index !== identifier && index !== name);
    const closed = /^no$/i.test(cells[changeable] ?? "") ? "their grade is locked" : undefined;
    return [{ id, label, name: cells[name], aliases, mark: cells[grade] ?? "", closed }, cells];
  });
  const written = (cell: string, index: number): string =>
    index === grade || index === maximum ? withPoint(cell) : index === comments ? cell : asText(cell);
  return {
    system: "moodle",
    column: header[grade] ?? "",
    outOf,
    people: lines.map(([person]) => person),
    filledWith: (marks) =>
      sheetText(
        [
          header.map((cell) => (isEnglish && IMPORTED[columnCalled(IMPORTED, cell)]) || cell),
          ...lines.map(([person, cells]) => cells.with(grade, marks.get(person) ?? person.mark).map(written)),
        ],
        true,
      ),
  };
};
