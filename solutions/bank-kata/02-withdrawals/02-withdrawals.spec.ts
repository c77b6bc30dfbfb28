import { format } from "node:util";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { openAccount } from "./bank.ts";

const HEADING = "DATE | CHANGE | BALANCE";
let output: string[];

beforeEach(() => {
  output = [];
  vi.useFakeTimers({ now: new Date("2031-03-04T12:00:00Z") });
  vi.spyOn(console, "log").mockImplementation((...parts) => {
    output.push(...format(...parts).split("\n"));
  });
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

function holding(pence: number) {
  const account = openAccount();
  account.deposit(pence);
  return account;
}

test("a withdrawal is a line with a minus sign", () => {
  const account = openAccount();
  account.deposit(1250);
  account.withdraw(5);
  account.printStatement();
  expect(output).toEqual([
    HEADING,
    "2031-03-04 | -0.05 | 12.45",
    "2031-03-04 | +12.50 | 12.50",
  ]);
});

test("the balance may be taken, but not a penny more", () => {
  const account = openAccount();
  account.deposit(500);
  account.withdraw(200);
  expect(() => account.withdraw(301)).toThrow(Error);
  account.withdraw(300);
  account.printStatement();
  expect(output).toEqual([
    HEADING,
    "2031-03-04 | -3.00 | 0.00",
    "2031-03-04 | -2.00 | 3.00",
    "2031-03-04 | +5.00 | 5.00",
  ]);
});

test("200.00 may be taken at once, but not a penny more", () => {
  vi.setSystemTime(new Date("2031-03-05T12:00:00Z"));
  expect(() => holding(90_000).withdraw(20_000)).not.toThrow();
  vi.setSystemTime(new Date("2031-03-06T12:00:00Z"));
  expect(() => holding(90_000).withdraw(20_001)).toThrow(Error);
});

test("a day's withdrawals count together, whatever is paid in", () => {
  vi.setSystemTime(new Date("2031-03-07T12:00:00Z"));
  const account = holding(90_000);
  account.withdraw(12_000);
  account.withdraw(3000);
  account.deposit(1);
  account.deposit(7000);
  expect(() => account.withdraw(5000)).not.toThrow();
  expect(() => account.withdraw(1)).toThrow(Error);
});

test("the allowance starts afresh at midnight", () => {
  vi.setSystemTime(new Date("2031-03-08T12:00:00Z"));
  const account = holding(90_000);
  account.withdraw(20_000);
  vi.setSystemTime(new Date("2031-03-08T23:59:59Z"));
  expect(() => account.withdraw(1)).toThrow(Error);
  vi.setSystemTime(new Date("2031-03-09T00:00:00Z"));
  expect(() => account.withdraw(20_000)).not.toThrow();
  expect(() => account.withdraw(1)).toThrow(Error);
});

test("a refusal for either reason uses none of the allowance", () => {
  vi.setSystemTime(new Date("2031-03-10T12:00:00Z"));
  const account = holding(500);
  expect(() => account.withdraw(501)).toThrow(Error);
  account.deposit(90_000);
  account.withdraw(15_000);
  expect(() => account.withdraw(5001)).toThrow(Error);
  expect(() => account.withdraw(5000)).not.toThrow();
});

test("each account has an allowance of its own", () => {
  vi.setSystemTime(new Date("2031-03-11T12:00:00Z"));
  const [mine, yours] = [holding(90_000), holding(90_000)];
  mine.withdraw(20_000);
  expect(() => yours.withdraw(20_000)).not.toThrow();
});
