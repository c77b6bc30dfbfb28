import { fc, some } from "kata/checks";

/** An entry as it is typed, with what it is worth or why it is wrong. */
export const count = some
  .of("1", "0", "2", "7", "10", "12", "08", "010", "99", "100", "199", "200")
  .map((text) => ({ text, eggs: Number(text) }));

export const wrong = (reason, ...texts) =>
  some.of(...texts).map((text) => ({ text, reason }));

export const notACount = wrong(
  "not-a-count",
  "ten",
  "-3",
  "-0",
  "+4",
  "1.5",
  "4.0",
  "1e2",
  "0b1",
  "3 4",
  "6 eggs",
  "a6",
  "-300",
  "Infinity",
);
export const tooMany = wrong("too-many", "201", "999", "1000", "0300");
export const missing = wrong("missing", "");

const padding = some.of("", "", " ", "  ");

export const padded = (entry) =>
  fc.tuple(entry, padding, padding).map(([one, before, after]) => ({
    ...one,
    typed: before + one.text + after,
  }));

/** Lines of entries. A line with none is blank. */
export const linesOf = (entry) => some.list(some.list(padded(entry), 3), 4);

export const noteOf = (lines, separator) =>
  [
    ...(separator ? [`sep ${separator}`] : []),
    ...lines.map((line) =>
      line.map(({ typed }) => typed).join(separator ?? ","),
    ),
  ].join("\n");

export const eggsIn = (lines) =>
  lines.flat().reduce((sum, { eggs = 0 }) => sum + eggs, 0);

const isBlank = (line) => line.length === 1 && line[0].text === "";

export const mistakesIn = (lines, separator) =>
  lines.flatMap((line, at) =>
    (isBlank(line) ? [] : line)
      .filter(({ reason }) => reason)
      .map(({ text, reason }) => ({
        line: at + (separator ? 2 : 1),
        entry: text,
        reason,
      })),
  );

/** None of these is part of any entry. */
export const plainSeparator = some.of(undefined, undefined, ";", "|", "**");
