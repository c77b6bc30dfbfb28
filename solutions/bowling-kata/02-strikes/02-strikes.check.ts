import { check, same, say } from "kata/checks";
import { score } from "./bowling.ts";
import {
  anyGame,
  call,
  gamesOf,
  OPEN,
  SPARES,
  STRIKES,
  scoreOf,
} from "./games.check.ts";

const scores = (frames) => {
  say(call("score", frames.flat()));
  same(score(frames.flat()), scoreOf(frames));
};

check(2, [gamesOf([...OPEN, ...SPARES, ...STRIKES], OPEN)], scores, {
  runs: 20,
});
check(5, [anyGame], scores);
