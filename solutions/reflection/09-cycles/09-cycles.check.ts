import { cases, check, must, say } from "kata/checks";
import { PLACES } from "./functions.check.ts";
import {
  array,
  build,
  directly,
  echoing,
  graphOf,
  KINDS,
  map,
  object,
  set,
} from "./graphs.check.ts";
import { model, mustFind } from "./model.check.ts";
import { bury } from "./nested.check.ts";
import { walk } from "./walk.ts";

const INSIDE =
  "When `walk` meets something that it is already inside, it should pass over it";

const linking = (...pairs) => pairs.map(([from, to]) => [from, to, directly]);

function walksGraph(graph) {
  const a = build(graph);
  const expected = model(a);
  say`stringsIn(a);`;
  mustFind(a, expected);
  say`stringsIn([a, a, "end"]);`;
  mustFind([a, a, "end"], [...expected, ...expected, "end"]);
}

cases(2, [[object], [array], [map], [set]], (kind) => {
  const links = linking([0, 0], [0, 0], [0, 1]);
  const a = build({ kinds: [kind, object], links });
  say`stringsIn(a);`;
  mustFind(a, ["a", "b"]);
});

cases(3, [[5], [20], [300]], (length) => {
  const ring = { name: "ring", next: {} };
  ring.next = bury(ring, length);
  say`const ring = { name: "ring", next: {} };`;
  say`ring.next = ring;`;
  say`for (let n = 0; n < ${length}; n++) ring.next = { inner: ring.next };`;
  say`stringsIn(ring);`;
  mustFind(ring, ["ring"]);
});

cases(3, [[]], () => {
  say`stringsIn({ a: { a: { a: {} }, b: "x" }, b: "x" }); // alike, but no cycle`;
  mustFind({ a: { a: { a: {} }, b: "x" }, b: "x" }, ["x", "x"]);
});

cases(4, [[]], () => {
  const echo = () => echo;
  const ping = () => pong;
  const pong = () => ping;
  say`const echo = (): unknown => echo;`;
  say`stringsIn([echo, "end"]);`;
  mustFind([echo, "end"], ["end"]);
  say`const ping = (): unknown => pong;`;
  say`const pong = (): unknown => ping;`;
  say`stringsIn([ping, "end"]);`;
  mustFind([ping, "end"], ["end"]);
});

check(5, [graphOf([object])], walksGraph, {
  runs: 20,
  examples: [
    [
      {
        kinds: [object, object, object],
        links: linking([0, 1], [0, 2], [1, 2], [2, 1]),
      },
    ],
  ],
});

check(4, [graphOf(KINDS)], walksGraph);

cases(INSIDE, [[]], () => {
  const home = { street: "Mill Lane" };
  say`const home = ${home};`;
  say`try {`;
  say`  walk(home, () => { throw new Error("stop"); });`;
  say`} catch {}`;
  try {
    walk(home, () => {
      throw new Error("stop");
    });
  } catch {}
  say`stringsIn(home);`;
  mustFind(home, ["Mill Lane"]);
});

cases(INSIDE, [[]], () => {
  const snake = { head: "hiss", tail: {} };
  snake.tail = snake;
  let visits = 0;
  say`const snake = { head: "hiss", tail: {} };`;
  say`snake.tail = snake;`;
  say`walk(snake, () => {`;
  say`  visits += 1;`;
  say`  if (visits === 1) inner = stringsIn(snake);`;
  say`});`;
  walk(snake, () => {
    visits += 1;
    must(visits === 1, "The inner walk makes the outer one go round again.");
    mustFind(snake, ["hiss"], "This is what is in `inner`.");
  });
});

cases(
  INSIDE,
  PLACES.map((place) => [place]),
  (place) => {
    const { echo, mustBeCalledOnce } = echoing(place);
    say`stringsIn(echo);`;
    mustFind(echo, model(place(0)));
    mustBeCalledOnce();
  },
);
