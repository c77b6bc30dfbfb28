import { check } from "kata/checks";
import { Model, moves } from "./model.check.ts";

check(
  1,
  [
    moves(
      "withdraw",
      "withdraw",
      "deposit",
      "deposit",
      "readBalance",
      "useAnother",
    ),
  ],
  (script) => {
    const model = new Model("wallet", 20);
    model.play(script);
    model.readBalance();
  },
);
