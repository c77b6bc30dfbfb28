import { cases, check, code, named, say } from "kata/checks";
import { returning } from "./functions.check.ts";
import { build, directly, graphOf, KINDS, object } from "./graphs.check.ts";
import { model, mustFind, standsFor } from "./model.check.ts";
import { bury } from "./nested.check.ts";

// To be quick, these go only as deep as they must: past the end of the call
// stack, or past the level at which the lesson hands over to a loop.
const PAST_THE_STACK = 20_000;
const PAST_THE_HANDOVER = 1010;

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
  2,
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
  { runs: 10 },
);

check(5, [graphOf([object], [directly, deeply])], walksGraph, {
  runs: 5,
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
