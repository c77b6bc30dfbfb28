import { cases, check, fc, some } from "kata/checks";
import { failures, keepsToPlan, plan } from "./radio.check.ts";

cases(
  2,
  [
    [{ attempts: 3, pauseMs: 100, deadlineMs: 50 }],
    [{ attempts: 5, pauseMs: 10, factor: 10, maxPauseMs: 20, deadlineMs: 60 }],
  ],
  (policy) => keepsToPlan(policy, [0, 0, 0, 0]),
);

check(
  4,
  [
    some.of(10, 30),
    some.of(1, 2),
    some.of(60, 61, 100, 150),
    failures([0, 10, 20, 45]),
  ],
  (pauseMs, factor, deadlineMs, lengths) => {
    const policy = { attempts: 5, pauseMs, factor, deadlineMs };
    fc.pre(["works", "fails"].includes(plan(policy, lengths).end));
    return keepsToPlan(policy, lengths);
  },
  { runs: 12 },
);
