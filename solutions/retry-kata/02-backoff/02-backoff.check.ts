import { cases, check, some } from "kata/checks";
import { failures, keepsToPlan } from "./radio.check.ts";

const pauses = some.of(10, 1, 70);
const factors = some.of(2, 1, 3, 10);

check(
  1,
  [pauses, factors, failures([0, 25], 4)],
  (pauseMs, factor, lengths) =>
    keepsToPlan({ attempts: 5, pauseMs, factor }, lengths),
  { runs: 5 },
);

check(
  2,
  [pauses, factors, some.of(40, 5, 100), failures([0, 25])],
  (pauseMs, factor, maxPauseMs, lengths) =>
    keepsToPlan({ attempts: 6, pauseMs, factor, maxPauseMs }, lengths),
  { runs: 7 },
);

// Nor is there a ceiling on the first pause, or on how often a pause may grow.
cases(
  3,
  [
    [{ attempts: 2, pauseMs: 86_399_999 }],
    [{ attempts: 28, pauseMs: 1, factor: 2 }],
  ],
  (policy) => keepsToPlan(policy, Array(policy.attempts - 1).fill(0)),
);
