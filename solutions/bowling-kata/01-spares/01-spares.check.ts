import { check, same, say } from "kata/checks";
import { score } from "./bowling.ts";
import { call, gamesOf, OPEN, SPARES, scoreOf } from "./games.check.ts";

const scores = (frames) => {
  say(call("score", frames.flat()));
  same(score(frames.flat()), scoreOf(frames));
};

check(2, [gamesOf(OPEN, OPEN)], scores, { runs: 15 });
check(5, [gamesOf([...OPEN, ...SPARES], OPEN)], scores, { runs: 25 });
