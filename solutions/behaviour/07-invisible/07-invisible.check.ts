import { cases, check, fc, some } from "kata/checks";
import { anEntry, END, gives, note } from "./files.check.ts";

const MARK = "\uFEFF";
const lf = (piece) => piece;
const crlf = (piece) => piece.replaceAll("\n", "\r\n");
const endings = some.of(lf, crlf);
const clutter = some.of("", "\n", END, ` \n${END}\n`);
const entry = fc.oneof(anEntry, some.of(note("a\n========== \nb")));
const lastLine = some.of(END, "==========", "");

/** Each entry comes after its own lead, and the last ends with `end`. */
function reads(pairs, end, convert) {
  const pieces = pairs.map(
    ([lead, { text }], at) => lead + text + (at < pairs.length - 1 ? END : end),
  );
  gives(
    pieces.map(convert),
    pairs.map(([, entry]) => entry),
  );
}

check(
  1,
  [some.list(fc.tuple(clutter, entry), 2, 1), lastLine],
  (pairs, end) => reads(pairs, end, crlf),
  {
    examples: [
      [[["", note("a\nb")]], END],
      [[["", note("a\n===========")]], END],
    ],
  },
);

cases(
  1,
  [
    [lf, crlf],
    [crlf, lf],
  ],
  (first, second) => {
    const entry = note("a\nb");
    gives([first(entry.text + END), second(entry.text + END)], [entry, entry]);
  },
);

const marked = clutter.map((lead) => lead + MARK);

check(
  2,
  [
    some.list(fc.tuple(fc.oneof(marked, clutter), anEntry), 3, 1),
    lastLine,
    endings,
  ],
  reads,
);

check(
  3,
  [clutter, some.list(anEntry, 1), endings],
  (lead, entries, convert) => {
    const pieces = [MARK + lead, ...entries.map(({ text }) => text + END)];
    gives(pieces.map(convert), entries);
  },
);

cases(3, [[]], () => gives([`${MARK}==========`], []));
