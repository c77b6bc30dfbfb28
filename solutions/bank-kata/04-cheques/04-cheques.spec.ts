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

test("a cheque is on no statement until it clears", () => {
  const account = openAccount();
  account.depositCheque(3000);
  vi.setSystemTime(new Date("2031-03-06T23:59:59Z"));
  account.printStatement();
  account.printMonth("2031-03");
  expect(output).toEqual([HEADING, HEADING, "BROUGHT FORWARD | 0.00"]);
});

test.each(["2031-03-07T00:00:00Z", "2031-03-20T12:00:00Z"])(
  "it is dated the third day, when printed at %s",
  (time) => {
    const account = openAccount();
    account.depositCheque(3000);
    vi.setSystemTime(new Date(time));
    account.printStatement();
    expect(output).toEqual([HEADING, "2031-03-07 | +30.00 | 30.00"]);
  },
);

test("its money can be withdrawn only once it has cleared", () => {
  const account = openAccount();
  account.depositCheque(3000);
  vi.setSystemTime(new Date("2031-03-06T23:59:59Z"));
  expect(() => account.withdraw(1)).toThrow(Error);
  vi.setSystemTime(new Date("2031-03-07T00:00:00Z"));
  expect(() => account.withdraw(3000)).not.toThrow();
});

test("cheques come before their day's other business", () => {
  const account = openAccount();
  account.depositCheque(3000);
  account.depositCheque(1000);
  vi.setSystemTime(new Date("2031-03-05T12:00:00Z"));
  account.deposit(100);
  vi.setSystemTime(new Date("2031-03-07T00:00:00Z"));
  account.deposit(200);
  account.printStatement();
  expect(output).toEqual([
    HEADING,
    "2031-03-07 | +2.00 | 43.00",
    "2031-03-07 | +10.00 | 41.00",
    "2031-03-07 | +30.00 | 31.00",
    "2031-03-05 | +1.00 | 1.00",
  ]);
});

test("a cheque belongs to the month in which it clears", () => {
  const account = openAccount();
  vi.setSystemTime(new Date("2031-03-30T12:00:00Z"));
  account.depositCheque(3000);
  vi.setSystemTime(new Date("2031-04-10T12:00:00Z"));
  account.printMonth("2031-04");
  expect(output).toEqual([
    HEADING,
    "2031-04-02 | +30.00 | 30.00",
    "BROUGHT FORWARD | 0.00",
  ]);
});
