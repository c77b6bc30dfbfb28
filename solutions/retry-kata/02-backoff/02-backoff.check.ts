import { check, some } from "kata/checks";
import { failures, keepsToPlan } from "./radio.check.ts";

const pauses = some.of(10, 1, 70);
const factors = some.of(2, 1, 3, 10);

check(
  1,
  [pauses, factors, failures([0, 25], 4)],
  (pauseMs, factor, lengths) =>
    keepsToPlan({ attempts: 5, pauseMs, factor }, lengths),
  { runs: 5, examples: [[70, 10, [0, 0, 0, 0]]] },
);

check(
  2,
  [pauses, factors, some.of(40, 5, 100), failures([0, 25])],
  (pauseMs, factor, maxPauseMs, lengths) =>
    keepsToPlan({ attempts: 6, pauseMs, factor, maxPauseMs }, lengths),
  { runs: 7 },
);
