import { cases, check, fc, same, say, some } from "kata/checks";
import { parseFile } from "./file.ts";
import { anEntry, END, gives, note } from "./files.check.ts";

const entries = some.list(anEntry, 3, 1);
const closed = (entries) => entries.flatMap(({ text }) => [text, END]);
const stray = some.of("", END, END + END, `\n${END}`, ` \t\n\n${END}`);
const blank = some.of("", "\n", "\n\n\n", " \n", "\n  \n");

cases(1, [[""], ["\n"], [" \n\n"]], (text) => gives([text], []));

cases(2, [[]], () => {
  gives(closed([note("Hi.")]), [note("Hi.")]);
  gives(closed([note("Bye.")]), [note("Bye.")]);
});

check(2, [entries], (entries) => gives(closed(entries), entries));

cases(2, [[]], () => {
  const piece = note("Hi.").text + END;
  say`parseFile(${piece}.repeat(150)).length;`;
  same(parseFile(piece.repeat(150)).length, 150);
});

check(
  3,
  [some.list(anEntry, 1), anEntry, some.of(1, 11, 12)],
  (first, last, cut) =>
    gives(
      [...closed(first), (last.text + END).slice(0, -cut)],
      [...first, last],
    ),
);

check(
  4,
  [
    some.list(fc.tuple(stray, anEntry), 2),
    stray,
    some.of("", " ", "\n", "=========="),
  ],
  (pairs, last, end) =>
    gives(
      [...pairs.map(([stray, { text }]) => stray + text + END), last + end],
      pairs.map(([, entry]) => entry),
    ),
);

check(
  5,
  [some.list(fc.tuple(blank, anEntry), 2, 1), some.of(END, "")],
  (pairs, end) =>
    gives(
      pairs.map(
        ([blank, { text }], at) =>
          blank + text + (at < pairs.length - 1 ? END : end),
      ),
      pairs.map(([, entry]) => entry),
    ),
);

const NEAR_MISSES = [
  "a ==========",
  "========== b",
  "a==========b",
  "=========",
  "===========",
  "====================",
  "=",
  " ==========",
  "========== ",
  "===== =====",
  "----------",
];

cases(
  6,
  NEAR_MISSES.flatMap((line) => [[`a\n${line}\nb`], [line]]),
  (text) => gives(closed([note(text), note("Hi.")]), [note(text), note("Hi.")]),
);

cases(6, [["a =========="], ["==========="], ["a ="]], (line) => {
  const entry = note(line, line);
  gives([entry.text.trimEnd()], [entry]);
});
