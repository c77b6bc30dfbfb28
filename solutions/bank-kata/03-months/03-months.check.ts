import { check, some } from "kata/checks";
import { DAY, keepsTheBook, visits, zones } from "./club.check.ts";

check(
  4,
  [
    zones,
    some.of("2031-12-31T23:59:59Z", "2031-11-01T00:00:00Z"),
    visits(
      [0, 1000, 15 * DAY, 31 * DAY, 365 * DAY],
      ["deposit", "deposit", "withdraw"],
      [100, 250, 5],
    ),
    some.list(
      some.of("2031-12", "2032-01", "2031-11", "2032-02", "2032-12"),
      3,
      2,
    ),
  ],
  keepsTheBook,
  {
    runs: 10,
    examples: ["Asia/Tokyo", "America/Lima"].map((zone) => [
      zone,
      "2031-12-31T23:59:59Z",
      [
        [0, "deposit", 100],
        [1000, "deposit", 250],
      ],
      ["2031-12", "2032-01"],
    ]),
  },
);
