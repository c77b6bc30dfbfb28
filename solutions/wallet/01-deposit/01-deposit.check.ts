import { check } from "kata/checks";
import { Model, moves } from "./model.check.ts";

check(
  "deposits add up, and each new wallet starts empty",
  [moves("deposit", "deposit", "readBalance", "useAnother")],
  (script) => {
    const model = new Model();
    model.play(script);
    model.readBalance();
  },
  {
    runs: 15,
    examples: [
      [
        [
          ["deposit", 5],
          ["readBalance", 0],
          ["useAnother", 1],
          ["deposit", 5],
          ["deposit", 0],
        ],
      ],
    ],
  },
);
