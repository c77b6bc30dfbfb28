import { cases, check, fc, some } from "kata/checks";
import { OTHER_PRIMITIVES } from "./leaves.check.ts";
import { finds } from "./model.check.ts";
import { objectOf } from "./values.check.ts";

const wordOrOther = fc.oneof(some.word, some.of(...OTHER_PRIMITIVES));

check(1, [objectOf(wordOrOther, 6)], finds, {
  examples: [[{ length: 0, a: "x" }], [{ 0: "x", length: 1, a: "y" }]],
});

check(2, [objectOf(some.of("", "a", " "), 4)], finds, { runs: 15 });

check(3, [some.text], finds);

cases(
  4,
  OTHER_PRIMITIVES.map((other) => [other]),
  finds,
);
