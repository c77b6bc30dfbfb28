import { check, fc, same, say, some, throws } from "kata/checks";
import { mistakes, total } from "./calculator.ts";
import {
  count,
  eggsIn,
  linesOf,
  mistakesIn,
  noteOf,
  plainSeparator,
  wrong,
} from "./notes.check.ts";

const judges = (lines, separator) => {
  const note = noteOf(lines, separator);
  const expected = mistakesIn(lines, separator);
  say`mistakes(${note});`;
  same(mistakes(note), expected);
  say`total(${note});`;
  if (expected.length > 0) throws(() => total(note), Error);
  else same(total(note), eggsIn(lines));
};
const alone = (entry) => judges([[{ ...entry, typed: entry.text }]]);

const factor = some.of("1", "0", "2", "06", "10", "12", "20", "67", "201");
const trays = fc.tuple(factor, factor).map(([many, each]) => {
  const eggs = Number(many) * Number(each);
  return {
    text: `${many}x${each}`,
    eggs,
    reason: eggs > 200 ? "too-many" : undefined,
  };
});
const fitting = trays.filter(({ reason }) => !reason);
const garbled = wrong(
  "not-a-count",
  "x",
  "3x",
  "x3",
  "3xx4",
  "1x2x3",
  "3x 4",
  "3 x4",
  "2x-3",
  "-2x-3",
  "1.5x2",
  "2x1.5",
  "six",
  "0xA",
);

check(2, [linesOf(fc.oneof(fitting, count)), plainSeparator], judges, {
  runs: 15,
});
check(3, [trays], alone, { runs: 25 });
check(4, [garbled], alone, { runs: 13 });
