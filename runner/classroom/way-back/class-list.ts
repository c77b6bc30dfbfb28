// What Moodle's worksheet and Canvas's gradebook have in common: a line for each person, with a cell for their mark.
import type { SheetRow } from "./sheet.ts";

export interface Person {
  /** What the system's own download calls them. */
  id: string;
  /** What to call them where names must not be shown. */
  label: string;
  name?: string;
  /** The cells that could name them in some other system, or name their group. */
  aliases: readonly string[];
  /** What the mark's cell holds already. */
  mark: string;
  /** Why their cell is not ours to fill. */
  closed?: string;
}

export interface ClassList {
  system: "moodle" | "canvas";
  /** The header of the marks' column. */
  column: string;
  /** Absent where the system has no maximum. */
  outOf?: number;
  people: readonly Person[];
  /** The whole file, as its system reads it. */
  filledWith(marks: ReadonlyMap<Person, string>): string;
}

export interface Request {
  shownAs: string;
  /** The assignment's title. */
  title: string;
  /** The column that the instructor asked for. */
  column?: string;
}

/** Undefined if the rows are not in this format. */
export type ListFormat = (rows: readonly SheetRow[], request: Request) => ClassList | undefined;
