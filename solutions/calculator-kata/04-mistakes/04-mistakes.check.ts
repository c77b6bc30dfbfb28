import { check, fc, same, say, some } from "kata/checks";
import { mistakes } from "./calculator.ts";
import {
  count,
  linesOf,
  missing,
  mistakesIn,
  notACount,
  noteOf,
  padded,
  plainSeparator,
  tooMany,
} from "./notes.check.ts";

const lists = (lines, separator) => {
  say`mistakes(${noteOf(lines, separator)});`;
  same(mistakes(noteOf(lines, separator)), mistakesIn(lines, separator));
};
const entry = fc.oneof(count, notACount, tooMany, missing);

check(1, [linesOf(count), plainSeparator], lists, { runs: 10 });
check(5, [some.list(padded(entry))], (line) => lists([line]), { runs: 20 });
check(7, [linesOf(entry), plainSeparator], lists, { runs: 30 });
