import { check, fc, same, say, throws } from "kata/checks";
import { total } from "./calculator.ts";
import {
  count,
  eggsIn,
  linesOf,
  missing,
  mistakesIn,
  notACount,
  noteOf,
  plainSeparator,
  tooMany,
} from "./notes.check.ts";

const judges = (lines, separator) => {
  const note = noteOf(lines, separator);
  say`total(${note});`;
  if (mistakesIn(lines, separator).length > 0) throws(() => total(note), Error);
  else same(total(note), eggsIn(lines));
};
const sometimes = (entry) => linesOf(fc.oneof(count, count, count, entry));

check(1, [notACount], (entry) => judges([[{ ...entry, typed: entry.text }]]), {
  runs: 13,
});
check(1, [sometimes(notACount), plainSeparator], judges, { runs: 15 });
check(3, [sometimes(tooMany), plainSeparator], judges, { runs: 15 });
check(4, [sometimes(missing), plainSeparator], judges, { runs: 20 });
