import { cases, check, code, named, same, say, show } from "kata/checks";
import { returning } from "./functions.check.ts";
import {
  build,
  directly,
  echoing,
  graphOf,
  KINDS,
  object,
} from "./graphs.check.ts";
import { findsEach, model, mustFind, standsFor } from "./model.check.ts";
import { bury } from "./nested.check.ts";
import {
  frozen,
  NOTE_WORDS,
  spyOnNames,
  withPrototype,
} from "./values.check.ts";
import { walk } from "./walk.ts";

// To be quick, these go only as deep as they must: past the end of the call
// stack, or past the level at which the lesson hands over to a loop.
const PAST_THE_STACK = 12_000;
const PAST_THE_HANDOVER = 1010;

const STILL_HOLDS = "Every earlier rule still holds";

const deeply = {
  says: (name) => `bury(${name})`,
  wrap(value) {
    const buried = bury(value, PAST_THE_HANDOVER);
    standsFor.set(buried, [value]);
    return buried;
  },
};

function walksGraph(graph) {
  const a = build(graph);
  say`stringsIn(a);`;
  mustFind(a, model(a));
}

cases(
  1,
  [
    ["[value]", (value) => [value]],
    ["new Map([[0, value]])", (value) => new Map().set(0, value)],
    ["new Set([value])", (value) => new Set().add(value)],
    ["() => value", (value) => () => value],
  ],
  (text, wrap) => {
    say`const wrap = (value: unknown) => ${code(text)};`;
    say`let buried: unknown = "gold";`;
    say`for (let n = 0; n < ${PAST_THE_STACK}; n++) buried = wrap(buried);`;
    say`stringsIn(buried);`;
    mustFind(bury("gold", PAST_THE_STACK, wrap), ["gold"]);
  },
);

const wantsOne = named('(_: string) => "no"', (_) => "no");

cases(
  STILL_HOLDS,
  [
    [["a", undefined, null, 0, "", "a", ["b", "c"]]],
    [{ kind: "leave", container: { a: "x" }, value: "y" }],
    [
      [
        new Map([
          [2, "a"],
          [1, "b"],
        ]),
        new Set(["c", "d"]),
      ],
    ],
    [[wantsOne, returning(["a", "b"]), "c"]],
    [[withPrototype("null", null)({ a: "x" }), frozen(["y", "z"])]],
    [withPrototype('{ b: "y" }', { b: "y" })({ a: "x" })],
    [NOTE_WORDS],
    [NOTE_WORDS.slice(0, 3).map((word) => [word, { a: "x" }])],
  ],
  (value) => {
    say`stringsIn(bury(${value}));`;
    mustFind(deeply.wrap(value), model(value));
  },
);

cases(4, [[]], () => {
  const buried = deeply.wrap("gold");
  say`const buried = bury("gold");`;
  say`stringsIn([buried, buried]);`;
  mustFind([buried, buried], ["gold", "gold"]);
});

check(
  3,
  [graphOf(KINDS)],
  (graph) => {
    const a = build(graph);
    say`stringsIn(bury(a));`;
    mustFind(deeply.wrap(a), model(a));
  },
  { runs: 8 },
);

check(5, [graphOf([object], [directly, deeply])], walksGraph, {
  runs: 3,
  examples: [
    [
      {
        kinds: [object, object],
        links: [
          [0, 1, deeply],
          [1, 1, deeply],
          [1, 0, directly],
          [0, 1, directly],
        ],
      },
    ],
  ],
});

cases(STILL_HOLDS, [[]], () => {
  const { probe, lookalikes } = spyOnNames();
  walk(deeply.wrap(probe), () => {});
  const values = lookalikes([...NOTE_WORDS, true, { a: "y" }]);
  findsEach(
    values.map((value) => named(`bury(${show(value)})`, deeply.wrap(value))),
  );
});

cases(STILL_HOLDS, [[]], () => {
  const { echo, mustBeCalledOnce } = echoing((inner) => ["hello", inner]);
  say`stringsIn(bury(echo));`;
  mustFind(deeply.wrap(echo), ["hello"]);
  mustBeCalledOnce();
});

// Nothing may be lost or repeated at the level where one walk hands over.
cases(2, [[PAST_THE_HANDOVER]], (levels) => {
  const numbers = Array.from({ length: levels }, (_, n) => String(n));
  let value = [];
  for (const text of numbers) value = [text, value, text];
  say`let value: unknown = [];`;
  say`for (let n = 0; n < ${levels}; n++) value = [String(n), value, String(n)];`;
  say`stringsIn(value);`;
  const expected = [...numbers.toReversed(), ...numbers];
  const visited = [];
  walk(value, (text) => visited.push(text));
  const wrong = expected.findIndex((text, at) => visited[at] !== text);
  same(
    visited[wrong],
    expected[wrong],
    `The string at index ${wrong} is wrong.`,
  );
  same(visited.length, expected.length, "The number of strings is wrong.");
});
