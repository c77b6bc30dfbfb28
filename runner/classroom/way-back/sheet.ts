// A CSV as rows of text, however a spreadsheet saved it, and back again as Moodle and Canvas read it.
import { CsvError, parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { Refusal } from "../../files/refusal.ts";
import { decode, encodingOf, misencoding } from "../../files/text.ts";
import { nameKey } from "../intake/names.ts";

export interface SheetRow {
  line: number;
  cells: readonly string[];
}

const SEPARATORS = [",", ";", "\t", "|"];
const CODE_PAGES =
  "windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 windows-1257 macintosh shift_jis gbk big5 euc-kr".split(
    " ",
  );
const SAVE_AS = 'Use the file as it was downloaded, or save it as "CSV UTF-8".';

/** A code page cannot be told from its bytes. It can be told from `names`, which are known to be in the file. */
function textOf(bytes: Buffer, shownAs: string, names: readonly string[]): string {
  if (/^(504b0304|d0cf11e0)/.test(bytes.toString("hex", 0, 4)))
    throw new Refusal(`${shownAs} is a spreadsheet or a zip, and not a CSV. ${SAVE_AS}`);
  if (encodingOf(bytes) !== "legacy") return decode(bytes);
  const telling = names
    .flatMap((name) => name.toLowerCase().match(/\p{L}+/gu) ?? [])
    .filter((word) => /\P{ASCII}/u.test(word));
  const readings = CODE_PAGES.flatMap((page) => {
    try {
      // Streaming goes round a shortcut by which some versions of Node read Windows-1252 as Latin-1.
      const text = new TextDecoder(page, { fatal: true }).decode(bytes, { stream: true });
      const letters = text.toLowerCase().replace(/[^\p{L}\n]/gu, "");
      return [{ text, found: telling.filter((word) => letters.includes(word)).length }];
    } catch {
      return [];
    }
  });
  const most = Math.max(1, ...readings.map(({ found }) => found));
  const [text, another] = new Set(readings.filter(({ found }) => found === most).map((reading) => reading.text));
  if (text !== undefined && another === undefined) return text.replace(/\r\n?/g, "\n");
  throw new Refusal(
    `${shownAs}, line ${misencoding(bytes)?.line}: the file is saved in a legacy code page, and the names in it do not show which. ${SAVE_AS}`,
  );
}

function rowsOf(text: string, delimiter: string): SheetRow[] {
  const rows: SheetRow[] = [];
  parse(text, {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    // To the parser a tab is a space too, and trimming would swallow empty cells.
    ltrim: delimiter !== "\t",
    on_record: (cells, { lines }) => {
      if (cells.some((cell) => cell.trim())) rows.push({ line: lines, cells: cells.map((cell) => cell.trim()) });
      return null;
    },
  });
  return rows;
}

/** The rows that are not blank. */
export function readSheet(bytes: Buffer, shownAs: string, names: readonly string[]): SheetRow[] {
  const text = textOf(bytes, shownAs, names);
  if (!text.trim()) throw new Refusal(`${shownAs} is empty.`);
  // The header decides. It is the first line with several cells, and has no names, dates or marks to put commas in it.
  const lines = text.replace(/"[^"]*"/g, "").split("\n");
  const header = lines.find((line) => SEPARATORS.some((mark) => line.split(mark).length > 4)) ?? text;
  const [separator = ","] = SEPARATORS.toSorted((a, b) => header.split(b).length - header.split(a).length);
  try {
    return rowsOf(text, separator);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Refusal(
      `${shownAs}, line ${error.lines}: a quotation mark is left open, so the file may have been cut short. ${SAVE_AS}`,
    );
  }
}

/** The rows from the header on, all as wide as it. Titles above it and empty columns beside it are dropped. */
export function tableFrom(rows: readonly SheetRow[], headerAt: number, shownAs: string): SheetRow[] {
  const header = rows[headerAt]?.cells ?? [];
  const [first, end] = [header.findIndex(Boolean), header.findLastIndex(Boolean) + 1];
  return rows.slice(headerAt).map(({ line, cells }) => {
    if (cells.slice(end).some(Boolean))
      throw new Refusal(
        `${shownAs}, line ${line}: it has more cells than the header, as if a separator in one had lost its quotes. ${SAVE_AS}`,
      );
    return { line, cells: header.slice(first, end).map((_, index) => cells[first + index] ?? "") };
  });
}

export const columnCalled = (header: readonly string[], ...names: string[]): number =>
  header.findIndex((cell) => names.some((name) => nameKey(name) === nameKey(cell)));

/** Marks have at most two decimals, so "1,000" and "1.000" would be guesses, and are not numbers here. */
export function numberIn(cell: string): number | undefined {
  if (/^\d([.,]\d+)?e[+-]\d\d$/i.test(cell)) return Number(cell.replace(",", "."));
  const [, whole, decimals = "0"] =
    /^(-?\d+|-?\d{1,3}(?:[,.'’\s]\d{3})+(?=[.,]\d))(?:[.,](\d{1,2}|\d{4,}))?$/.exec(cell) ?? [];
  return whole === undefined ? undefined : Number(`${whole.replace(/[^-\d]/g, "")}.${decimals}`);
}

/** Both importers read a decimal point, whatever language they are set to. */
export const withPoint = (cell: string): string => (cell.includes(",") ? (numberIn(cell)?.toFixed(2) ?? cell) : cell);

/** For cells that the importer does not read, so that a spreadsheet shows them and does not run them. */
export const asText = (cell: string): string =>
  /^[=+\-@＝＋－＠]./s.test(cell) && numberIn(cell) === undefined ? `'${cell}` : cell;

export const sheetText = (rows: readonly (readonly string[])[], bom: boolean): string =>
  stringify(
    rows.map((cells) => [...cells]),
    { bom, record_delimiter: "windows", quoted_match: /[;\t\n]/ },
  );
