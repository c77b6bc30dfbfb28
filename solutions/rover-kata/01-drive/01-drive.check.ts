import { check, same, say } from "kata/checks";
import { drive } from "./rover.ts";
import { endsWhereItShould, poses, routes, STRAIGHT } from "./trips.check.ts";

check(5, [poses(STRAIGHT), routes("FRL")], endsWhereItShould, {
  examples: [
    [{ x: 0, y: 0, heading: "N" }, "LLLLLF"],
    [{ x: 0, y: 0, heading: "N" }, "RRRRRF"],
  ],
});

check(
  6,
  [poses(STRAIGHT), routes("FRL", 3)],
  (start, commands) => {
    const before = { ...start };
    say`const start = ${before};`;
    say`drive(start, ${commands});`;
    drive(start, commands);
    same(start, before, "It changes the pose that it was given.");
  },
  { runs: 15 },
);
