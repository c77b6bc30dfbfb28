import { cases, check, must, named, same, say, show, some } from "kata/checks";
import {
  has,
  introduce,
  isMarked,
  no,
  noLater,
  post,
  slowNo,
  slowYes,
  yes,
  yesLater,
} from "./conditions.check.ts";
import {
  broken,
  echo,
  explains,
  reachesEcho,
  spy,
  UNEXPECTED,
} from "./handlers.check.ts";
import { hasStatus, make } from "./requests.check.ts";
import { firstMatch } from "./routing.ts";

const refusal = some.of(no, noLater, slowNo);
const match = some.of(yes, yesLater, slowYes);

/** A list of rules, shown one to a line. */
function listed(...rules) {
  const lines = rules.map((rule) => `  ${show(rule)},\n`).join("");
  return named(rules.length > 0 ? `[\n${lines}]` : "[]", rules);
}

/** Gives each condition a status of its own, and sees whose handler runs. */
async function firstWins(conditions) {
  introduce(conditions);
  const rules = conditions.map((condition, at) => [condition, spy(210 + at)]);
  const fallback = spy(404);
  const handlers = [...rules.map(([, handler]) => handler), fallback];
  const winner = conditions.findIndex((condition) => condition.holds);
  const ask = make("handler", { firstMatch }, listed(...rules), fallback);
  hasStatus(await ask(), winner < 0 ? 404 : 210 + winner);
  const calls = handlers.flatMap((one) => Array(one.calls).fill(one));
  same(calls, [handlers.at(winner)], "These are the handlers that it calls.");
}

check(
  1,
  [some.list(refusal, 2), match, some.list(refusal, 2)],
  (before, one, after) => firstWins([...before, one, ...after]),
  { runs: 15 },
);

cases(1, [[100]], async (count) => {
  const rules = [...Array(count).fill([no, spy(400)]), [yes, spy(201)]];
  say`const misses = Array(${count}).fill([no, fixed(400)]);`;
  named("[...misses, [yes, fixed(201)]]", rules);
  hasStatus(await make("handler", { firstMatch }, rules)(), 201);
});

cases(1, [[]], () =>
  reachesEcho(() =>
    make(
      "handler",
      { firstMatch },
      listed([has("soup"), spy(201)], [isMarked, echo]),
    ),
  ),
);

check(
  2,
  [some.list(some.of(yes, no, slowYes, yesLater), 3), match],
  (list, last) => firstWins([...list, last]),
  {
    runs: 15,
    examples: [
      [[slowYes], yes],
      [[yesLater], yes],
      [[yes], yes],
    ],
  },
);

cases(
  2,
  [[spy(404)], [spy(500)], ...broken.map((one) => [one])],
  async (first) => {
    const other = spy(202);
    const rules = listed([yes, first], [yesLater, other]);
    await make("handler", { firstMatch }, rules, other)().catch(() => {});
    must(other.calls === 0, "It goes on to call fixed(202).");
  },
);

const STATUS = { tea: 201, toast: 202, "tea, toast": 201, soup: 404 };

function cafe() {
  const rules = listed([has("tea"), spy(201)], [has("toast"), spy(202)]);
  const ask = make("handler", { firstMatch }, rules, spy(404));
  make("other", { firstMatch }, listed(), spy(400));
  return ask;
}

cases(
  3,
  [[["toast", "tea, toast", "toast"]], [["soup", "tea", "soup"]]],
  async (bodies) => {
    const ask = cafe();
    for (const body of bodies) hasStatus(await ask(post(body)), STATUS[body]);
  },
);

cases(3, [[["toast", "soup", "tea"]]], async (bodies) => {
  const ask = cafe();
  say("// Ask all of these before you await any.");
  const responses = await Promise.all(bodies.map((body) => ask(post(body))));
  same(
    responses.map((response) => response.status),
    bodies.map((body) => STATUS[body]),
    "The statuses are wrong.",
  );
});

cases(3, [[]], async () => {
  const rules = listed([no, spy(201)], [yes, spy(202)]);
  const before = [...rules];
  await make("handler", { firstMatch }, rules)();
  same([...rules], before, "It changes the list that it was given.");
});

check(4, [some.list(refusal, 3)], firstWins, { runs: 8 });

cases(4, [[[]], [[[noLater, spy(201)]]]], (rules) =>
  reachesEcho(() => make("handler", { firstMatch }, listed(...rules), echo)),
);

for (const rules of [[], [[noLater, spy(201)]]]) {
  cases(5, UNEXPECTED, (...request) =>
    explains(make("handler", { firstMatch }, listed(...rules)), ...request),
  );
}
