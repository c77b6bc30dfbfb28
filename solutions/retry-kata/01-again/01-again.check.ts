import { cases, check, some } from "kata/checks";
import { failures, keepsToPlan } from "./radio.check.ts";

const TWICE = { attempts: 2, pauseMs: 10 };

cases(1, [[0], [false], [null]], (value) => keepsToPlan(TWICE, [], value));

cases(3, [["busy"]], (reason) => keepsToPlan(TWICE, [0, 0], "sent", reason));

check(
  4,
  [some.of(1, 2, 3, 4, 6), some.of(10, 1, 250), failures([0, 5, 300])],
  (attempts, pauseMs, lengths) => keepsToPlan({ attempts, pauseMs }, lengths),
  { runs: 10 },
);
