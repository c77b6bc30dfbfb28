import { check } from "kata/checks";
import { DAY, keepsTheBook, starts, visits, zones } from "./club.check.ts";

const AMOUNTS = [100, 1, 10, 29, 57, 105, 1999, 100_000, 123_456_789];

check(
  4,
  [visits([0], ["deposit"], AMOUNTS)],
  (list) => keepsTheBook("UTC", "2031-03-04T12:00:00Z", list),
  { runs: 6 },
);

check(
  5,
  [
    zones,
    starts,
    visits(
      [0, 1000, DAY / 2, 40 * DAY],
      ["deposit", "printStatement"],
      [100, 250],
    ),
  ],
  keepsTheBook,
  { runs: 8 },
);
