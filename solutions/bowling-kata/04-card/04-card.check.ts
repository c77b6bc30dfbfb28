import { check, same, say, some, throws } from "kata/checks";
import { scoreCard } from "./bowling.ts";
import { anyGame, call, cardOf, gameSoFar } from "./games.check.ts";

const shows = (frames) => {
  say(call("scoreCard", frames.flat()));
  same(scoreCard(frames.flat()), cardOf(frames));
};

check(4, [gameSoFar.map((frames) => frames.slice(0, 9))], shows, { runs: 25 });
check(5, [gameSoFar], shows, { runs: 30 });
check(
  6,
  [anyGame, some.of(0, 1, 5, 9), some.of([11], [-1], [0.5], [6, 5], [1, 10])],
  (frames, played, bad) => {
    const rolls = [...frames.slice(0, played).flat(), ...bad];
    say(call("scoreCard", rolls));
    throws(() => scoreCard(rolls), Error);
  },
  { runs: 15 },
);
