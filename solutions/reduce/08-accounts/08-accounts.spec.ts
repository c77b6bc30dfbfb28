import { expect, test } from "vitest";
import { applyTransactions } from "./bank.ts";

const ada = (balance: number) => ({ name: "Ada", balance });
const pays = (amount: number) => ({ from: "Ada", to: "Ben", amount });
const gets = (amount: number) => ({ from: "Ben", to: "Ada", amount });

test("with no transactions, the name and the balance stay the same", () => {
  expect(applyTransactions(ada(50), [])).toEqual(ada(50));
});

test("transactions move the balance on from where it was", () => {
  expect(applyTransactions(ada(50), [gets(100), pays(80)])).toEqual(ada(70));
});

test("paying yourself, and other people's payments, make no difference", () => {
  const transactions = [
    { from: "Ada", to: "Ada", amount: 30 },
    { from: "Ben", to: "Cleo", amount: 7 },
  ] as const;

  expect(applyTransactions(ada(50), transactions)).toEqual(ada(50));
});

test("a payment that the account cannot cover is skipped", () => {
  expect(applyTransactions(ada(50), [pays(51)])).toEqual(ada(50));
});

test("a payment may leave exactly zero", () => {
  expect(applyTransactions(ada(50), [pays(50)])).toEqual(ada(0));
});

test("after a skipped payment, the rest carry on", () => {
  expect(applyTransactions(ada(50), [pays(51), pays(20)])).toEqual(ada(30));
});

test("money that arrives later does not cover a payment", () => {
  expect(applyTransactions(ada(50), [pays(51), gets(100)])).toEqual(ada(150));
});

test("the original account is left as it was", () => {
  const account = ada(50);

  applyTransactions(account, [gets(100)]);

  expect(account).toEqual(ada(50));
});
