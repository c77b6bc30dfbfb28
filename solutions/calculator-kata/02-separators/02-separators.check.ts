import { check, same, say, some } from "kata/checks";
import { total } from "./calculator.ts";
import { count, eggsIn, linesOf, noteOf, padded } from "./notes.check.ts";

const adds = (lines, separator) => {
  say`total(${noteOf(lines, separator)});`;
  same(total(noteOf(lines, separator)), eggsIn(lines));
};
const fullLines = some.list(some.list(padded(count), 3, 2), 2, 1);

check(2, [linesOf(count)], adds, { runs: 20 });
check(3, [linesOf(count), some.of(";", ":")], adds, { runs: 10 });
check(4, [fullLines, some.of(..."/,.*+?$^\\-([]")], adds, { runs: 15 });
check(
  5,
  [fullLines, some.of(";;", "--", ".*", "[]", "$&", ",;", ";,;", "<-->")],
  adds,
  { runs: 10 },
);
