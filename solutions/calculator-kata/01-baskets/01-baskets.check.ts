import { check, same, say, some } from "kata/checks";
import { total } from "./calculator.ts";
import { count, eggsIn, noteOf, padded } from "./notes.check.ts";

const adds = (line) => {
  say`total(${noteOf([line])});`;
  same(total(noteOf([line])), eggsIn([line]));
};

check(
  4,
  [
    some.list(
      count.map((one) => ({ ...one, typed: one.text })),
      12,
    ),
  ],
  adds,
  { runs: 20 },
);
check(5, [some.list(padded(count))], adds, { runs: 20 });
