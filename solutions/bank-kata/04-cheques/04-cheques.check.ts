import { cases, check, some } from "kata/checks";
import { DAY, keepsTheBook, starts, visits, zones } from "./club.check.ts";

const WAITS = [0, 1000, DAY, 2 * DAY, 3 * DAY];
const AMOUNTS = [100, 250, 5];

// London's clocks go forward on 30 March, and back on 26 October.
cases(
  2,
  [
    ["2031-03-28T00:00:00Z", 3 * DAY - 1000],
    ["2031-10-24T23:59:59Z", 2 * DAY],
  ],
  (start, untilLastSecond) =>
    keepsTheBook("Europe/London", start, [
      [0, "depositCheque", 300],
      [untilLastSecond, "printStatement", 0],
      [1000, "printStatement", 0],
    ]),
);

check(
  4,
  [
    zones,
    starts,
    visits(
      WAITS,
      ["depositCheque", "deposit", "withdraw", "printStatement"],
      AMOUNTS,
    ),
  ],
  (zone, start, list) =>
    keepsTheBook(zone, start, [[0, "depositCheque", 300], ...list]),
  { runs: 10 },
);

check(
  5,
  [
    zones,
    some.of("2031-12-29T00:00:00Z", "2031-12-28T23:59:59Z"),
    visits(WAITS, ["depositCheque", "deposit"], AMOUNTS, 4),
  ],
  (zone, start, list) =>
    keepsTheBook(zone, start, list, ["2031-12", "2032-01", "2032-02"]),
  { runs: 5 },
);
