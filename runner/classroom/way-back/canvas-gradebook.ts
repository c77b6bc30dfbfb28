// Canvas's gradebook export: who each student is, up to "Section", then a column "<title> (<id>)" for each assignment.
import { Refusal } from "../../files/refusal.ts";
import { nameKey } from "../intake/names.ts";
import type { ListFormat, Person, Request } from "./class-list.ts";
import { asText, columnCalled, numberIn, sheetText, tableFrom, withPoint } from "./sheet.ts";

const ASSIGNMENT = /^(.*\S)\s*\((\d+)\)$/s;
/** Canvas writes these in English whatever the language, and looks for exactly them. */
const IDENTITY = [
  "Student",
  "LastName",
  "FirstName",
  "ID",
  "SIS User ID",
  "SIS Login ID",
  "Integration ID",
  "Root Account",
  "Section",
];
const CLOSED: Record<string, string> = { EX: "they are excused", "N/A": "Canvas takes no mark for them" };

function chosenColumn(
  header: readonly string[],
  columns: readonly number[],
  { shownAs, title, column }: Request,
): number {
  const wanted = nameKey(column ?? title);
  const matching = columns.filter((index) =>
    ASSIGNMENT.exec(header[index] ?? "")?.some((part) => nameKey(part) === wanted),
  );
  const [only, another] = matching.length > 0 || column !== undefined ? matching : columns;
  if (only !== undefined && another === undefined) return only;
  if (columns.length === 0)
    throw new Refusal(
      `${shownAs} has no assignments. Publish the assignment in Canvas, and export the gradebook again.`,
    );
  const choices = columns.map((index) => `  --column "${header[index]}"`);
  const cause = matching.length > 1 ? "more than one assignment" : "no assignment";
  throw new Refusal(
    [`${shownAs} has ${cause} called "${column ?? title}". Say which to fill in:`, ...choices].join("\n"),
  );
}

export const canvasGradebook: ListFormat = (sheet, request) => {
  const { shownAs } = request;
  const headerAt = sheet.findIndex(
    ({ cells }) => columnCalled(cells, "Student", "LastName") >= 0 && columnCalled(cells, "ID") >= 0,
  );
  if (headerAt < 0) {
    if (!sheet.some(({ cells }) => columnCalled(cells, "Points Possible", "SIS Login ID") >= 0)) return undefined;
    throw new Refusal(
      `${shownAs} looks like a Canvas gradebook, but Canvas takes it back only with the English headers Student, ID and Section. Export it again.`,
    );
  }
  const [{ cells: typed } = { cells: [] }, ...rows] = tableFrom(sheet, headerAt, shownAs);
  const [id, section] = [columnCalled(typed, "ID"), columnCalled(typed, "Section")];
  const header = typed.map((cell, index) => (index <= section && IDENTITY[columnCalled(IDENTITY, cell)]) || cell);
  if (section < id || !/^(Student|LastName,FirstName)$/.test(header.slice(0, id).join()))
    throw new Refusal(
      `${shownAs} has columns moved or missing: Canvas needs Student and ID first, and Section before the assignments. Export it again.`,
    );

  const points = rows.find(({ cells }) => nameKey(cells[0] ?? "") === "pointspossible");
  // Totals for a grading period end in brackets too.
  const columns = [...header.keys()].filter(
    (index) =>
      index > section &&
      ASSIGNMENT.test(header[index] ?? "") &&
      !/(Current|Final|Override) (Score|Points|Grade)/.test(header[index] ?? ""),
  );
  const column = chosenColumn(header, columns, request);
  const possible = points?.cells[column] ?? "";
  if (!points || (possible && numberIn(possible) === undefined))
    throw new Refusal(
      `${shownAs}${points ? `, line ${points.line}: "${possible}" is not clearly a number of points` : ' has lost its row "Points Possible"'}. Export it again.`,
    );

  const lines = rows.map((row): [Person | undefined, readonly string[]] => {
    const { cells, line } = row;
    // The row that says which columns are posted by hand names nobody.
    if (row === points || !cells.slice(0, id + 1).some(Boolean)) return [undefined, cells];
    const number = /^(\d+)(?:[.,]0{1,2})?$/.exec(cells[id] ?? "")?.[1];
    if (!number)
      throw new Refusal(
        `${shownAs}, line ${line}: "${cells[id]}" is not a Canvas ID. A spreadsheet may have reformatted it. Export it again.`,
      );
    const mark = cells[column] ?? "";
    const name = cells.slice(0, id).filter(Boolean).join(", ");
    return [
      {
        id: number,
        label: number,
        name,
        aliases: cells.slice(id + 1, section).filter(Boolean),
        mark,
        closed: CLOSED[mark.toUpperCase()],
      },
      cells.with(id, number),
    ];
  });
  const written = (cell: string, index: number): string =>
    index <= section ? asText(cell) : index >= (columns[0] ?? 0) ? withPoint(cell) : cell;
  return {
    system: "canvas",
    column: header[column] ?? "",
    outOf: numberIn(possible) || undefined,
    people: lines.flatMap(([person]) => person ?? []),
    // With a byte-order mark, the importer would not know a first header of "LastName".
    filledWith: (marks) =>
      sheetText(
        [
          header,
          ...lines.map(([person, cells]) =>
            (cells === points.cells
              ? cells.with(0, "    Points Possible")
              : person
                ? cells.with(column, marks.get(person) ?? person.mark)
                : cells
            ).map(written),
          ),
        ],
        false,
      ),
  };
};
