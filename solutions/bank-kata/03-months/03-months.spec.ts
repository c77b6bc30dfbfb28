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

test("an empty month ends with the balance brought forward", () => {
  openAccount().printMonth("2031-03");
  expect(output).toEqual([HEADING, "BROUGHT FORWARD | 0.00"]);
});

test("it has that month's lines, newest first", () => {
  const account = openAccount();
  account.deposit(1250);
  account.withdraw(200);
  account.printMonth("2031-03");
  expect(output).toEqual([
    HEADING,
    "2031-03-04 | -2.00 | 10.50",
    "2031-03-04 | +12.50 | 12.50",
    "BROUGHT FORWARD | 0.00",
  ]);
});

test("earlier lines are brought forward", () => {
  const account = openAccount();
  account.deposit(1250);
  vi.setSystemTime(new Date("2032-02-29T23:59:59Z"));
  account.withdraw(200);
  vi.setSystemTime(new Date("2032-03-01T00:00:00Z"));
  account.deposit(400);
  account.printMonth("2032-03");
  expect(output).toEqual([
    HEADING,
    "2032-03-01 | +4.00 | 14.50",
    "BROUGHT FORWARD | 10.50",
  ]);
});

test("earlier lines are brought forward into a quiet month", () => {
  const account = openAccount();
  account.deposit(1250);
  vi.setSystemTime(new Date("2031-06-10T12:00:00Z"));
  account.printMonth("2031-05");
  expect(output).toEqual([HEADING, "BROUGHT FORWARD | 12.50"]);
});

test("later lines are left out", () => {
  const account = openAccount();
  vi.setSystemTime(new Date("2031-03-31T23:59:59Z"));
  account.deposit(1250);
  vi.setSystemTime(new Date("2031-04-01T00:00:00Z"));
  account.deposit(400);
  account.printMonth("2031-03");
  expect(output).toEqual([
    HEADING,
    "2031-03-31 | +12.50 | 12.50",
    "BROUGHT FORWARD | 0.00",
  ]);
});
