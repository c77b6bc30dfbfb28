import { check } from "kata/checks";
import { DAY, keepsTheBook, starts, visits, zones } from "./club.check.ts";

const CLOCKS_GO_FORWARD = "2031-03-30T00:00:00Z";

check(
  2,
  [visits([0], ["deposit", "withdraw"], [100, 10, 20, 30, 101])],
  (list) => keepsTheBook("UTC", "2031-03-04T12:00:00Z", list),
  { runs: 5 },
);

check(
  5,
  [
    zones,
    starts,
    visits(
      [0, 1000, DAY / 2, DAY],
      ["withdraw", "withdraw", "deposit"],
      [20_000, 10_000, 1],
    ),
  ],
  (zone, start, list) =>
    keepsTheBook(zone, start, [[0, "deposit", 500_000], ...list]),
  {
    runs: 8,
    examples: [
      [
        "UTC",
        "2031-03-04T00:00:00Z",
        [
          [0, "withdraw", 20_000],
          [31 * DAY, "withdraw", 20_000],
        ],
      ],
      [
        "Asia/Tokyo",
        "2031-03-04T00:00:00Z",
        [
          [0, "withdraw", 20_000],
          [DAY - 1000, "withdraw", 1],
          [1000, "withdraw", 1],
        ],
      ],
      [
        "Europe/London",
        CLOCKS_GO_FORWARD,
        [
          [0, "withdraw", 20_000],
          [DAY - 1000, "withdraw", 1],
          [1000, "withdraw", 1],
        ],
      ],
    ],
  },
);
