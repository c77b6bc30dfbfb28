import { cases, check, same, say } from "kata/checks";
import { marks } from "./bowling.ts";
import { call, gameSoFar, LAST } from "./games.check.ts";

const written = (frame) =>
  frame
    .map((pins) => "-123456789X"[pins])
    .join("")
    .replace(/-X|19|28|37|46|55|64|73|82|91/, (pair) => `${pair[0]}/`);

const shows = (frames) => {
  say(call("marks", frames.flat()));
  same(marks(frames.flat()), frames.map(written));
};

check(4, [gameSoFar.map((frames) => frames.slice(0, 9))], shows, { runs: 20 });
cases(
  5,
  LAST.map((last) => [[...Array(9).fill([10]), last]]),
  shows,
);
check(5, [gameSoFar], shows, { runs: 20 });
