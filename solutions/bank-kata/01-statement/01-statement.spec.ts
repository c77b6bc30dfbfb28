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
  vi.unstubAllEnvs();
});

test("a new account's statement is just the heading", () => {
  openAccount().printStatement();
  expect(output).toEqual([HEADING]);
});

test("a deposit is a line", () => {
  vi.setSystemTime(new Date("2031-03-04T12:00:00Z"));
  const account = openAccount();
  account.deposit(1225);
  account.printStatement();
  expect(output).toEqual([HEADING, "2031-03-04 | +12.25 | 12.25"]);
});

test.each([
  [1, "0.01"],
  [700, "7.00"],
  [123450, "1234.50"],
])("%i pence has two decimal places", (pence, pounds) => {
  const account = openAccount();
  account.deposit(pence);
  account.printStatement();
  expect(output).toEqual([HEADING, `2031-03-04 | +${pounds} | ${pounds}`]);
});

test("the newest line comes first, with the balance after it", () => {
  const account = openAccount();
  account.deposit(1250);
  account.deposit(300);
  account.deposit(500);
  account.printStatement();
  expect(output).toEqual([
    HEADING,
    "2031-03-04 | +5.00 | 20.50",
    "2031-03-04 | +3.00 | 15.50",
    "2031-03-04 | +12.50 | 12.50",
  ]);
});

test.each(["UTC", "Asia/Tokyo", "America/Lima"])(
  "a line is dated with its day in UTC, on a computer in %s",
  (zone) => {
    vi.stubEnv("TZ", zone);
    const account = openAccount();
    vi.setSystemTime(new Date("2031-12-31T23:59:59Z"));
    account.deposit(100);
    vi.setSystemTime(new Date("2032-01-01T00:00:00Z"));
    account.deposit(200);
    vi.setSystemTime(new Date("2032-02-10T12:00:00Z"));
    account.printStatement();
    expect(output).toEqual([
      HEADING,
      "2032-01-01 | +2.00 | 3.00",
      "2031-12-31 | +1.00 | 1.00",
    ]);
  },
);

test("nothing is shared between one printing and the next", () => {
  const account = openAccount();
  account.deposit(100);
  account.deposit(200);
  account.printStatement();
  account.printStatement();
  const statement = [
    HEADING,
    "2031-03-04 | +2.00 | 3.00",
    "2031-03-04 | +1.00 | 1.00",
  ];
  expect(output).toEqual([...statement, ...statement]);
});

test("nothing is shared between accounts", () => {
  const mine = openAccount();
  const yours = openAccount();
  mine.deposit(100);
  yours.deposit(200);
  mine.printStatement();
  expect(output).toEqual([HEADING, "2031-03-04 | +1.00 | 1.00"]);
});
