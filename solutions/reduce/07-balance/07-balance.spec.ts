import { expect, test } from "vitest";
import { balanceFor } from "./bank.ts";

test("with no transactions the balance is zero", () => {
  expect(balanceFor([], "Ada")).toBe(0);
});

test("the payments that somebody receives add up", () => {
  const transactions = [
    { from: "Ben", to: "Ada", amount: 100 },
    { from: "Cleo", to: "Ada", amount: 30 },
  ];

  expect(balanceFor(transactions, "Ada")).toBe(130);
});

test("a balance is what came in, less what went out", () => {
  const transactions = [
    { from: "Ben", to: "Ada", amount: 100 },
    { from: "Ada", to: "Cleo", amount: 30 },
  ];

  expect(balanceFor(transactions, "Ada")).toBe(70);
});

test("a balance can be negative", () => {
  const transactions = [{ from: "Ben", to: "Ada", amount: 100 }];

  expect(balanceFor(transactions, "Ben")).toBe(-100);
});

test("payments between other people make no difference", () => {
  const transactions = [{ from: "Ben", to: "Cleo", amount: 100 }];

  expect(balanceFor(transactions, "Ada")).toBe(0);
});

test("paying yourself makes no difference", () => {
  expect(balanceFor([{ from: "Ada", to: "Ada", amount: 30 }], "Ada")).toBe(0);
});

test("paying yourself keeps what you had already", () => {
  const transactions = [
    { from: "Ben", to: "Ada", amount: 100 },
    { from: "Ada", to: "Ada", amount: 30 },
  ] as const;

  expect(balanceFor(transactions, "Ada")).toBe(100);
});
