import { cases } from "kata/checks";
import { InsufficientFundsError } from "./errors.ts";
import { Model, PASTS } from "./model.check.ts";

cases(1, PASTS, (...past) => {
  const model = new Model();
  model.play(past);
  model.overdraw(1, InsufficientFundsError);
  model.overdraw(1000, InsufficientFundsError);
});

cases(2, PASTS, (...past) => {
  const model = new Model();
  model.play(past);
  model.overdraw(1);
  model.readBalance();
  model.deposit(5);
  model.withdraw(2);
  model.readBalance();
  model.withdraw(model.balance);
  model.readBalance();
});

cases(3, PASTS, (...past) => {
  const model = new Model();
  model.play(past);
  model.withdraw(model.balance);
  model.readBalance();
});
