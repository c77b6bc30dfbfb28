import { format } from "node:util";
import { cleanUp, fc, same, say, some, throws } from "kata/checks";
import { vi } from "vitest";
import { openAccount } from "./bank.ts";

export const DAY = 86_400_000;

type Action = "deposit" | "withdraw" | "depositCheque" | "printStatement";

/** How long after the last visit, what is done, and with how many pence. */
export type Visit = [wait: number, action: Action, pence: number];

export const zones = some.of("UTC", "Asia/Tokyo", "America/Lima");
export const starts = some.of(
  "2031-03-04T00:00:00Z",
  "2031-12-30T23:00:00Z",
  "2032-02-27T23:59:59Z",
);
export const visits = (
  waits: number[],
  actions: Action[],
  amounts: number[],
  most = 8,
) =>
  some.list(
    fc.tuple(some.of(...waits), some.of(...actions), some.of(...amounts)),
    most,
    1,
  );

const dayOf = (time: number) => new Date(time).toISOString().slice(0, 10);
const pounds = (pence: number) => (pence / 100).toFixed(2);

/** The treasurer's own record, to compare theirs with. */
class Book {
  lines: { day: string; pence: number; balance: number }[] = [];
  cheques: { day: string; pence: number }[] = [];
  balance = 0;

  enter(day: string, pence: number): void {
    this.balance += pence;
    this.lines.unshift({ day, pence, balance: this.balance });
  }

  clearCheques(today: string): void {
    for (const { day, pence } of this.cheques)
      if (day <= today) this.enter(day, pence);
    this.cheques = this.cheques.filter(({ day }) => day > today);
  }

  allows(today: string, wanted: number): boolean {
    let taken = wanted;
    for (const { day, pence } of this.lines)
      if (day === today && pence < 0) taken -= pence;
    return wanted <= this.balance && taken <= 20_000;
  }

  statement(month = ""): string[] {
    const rows = this.lines
      .filter(({ day }) => day.startsWith(month))
      .map(
        ({ day, pence, balance }) =>
          `${day} | ${pence > 0 ? "+" : ""}${pounds(pence)} | ${pounds(balance)}`,
      );
    const opening = this.lines.find(({ day }) => day < month)?.balance ?? 0;
    return [
      "DATE | CHANGE | BALANCE",
      ...rows,
      ...(month ? [`BROUGHT FORWARD | ${pounds(opening)}`] : []),
    ];
  }
}

function fakeTheWorld(zone: string, now: number): string[] {
  const output: string[] = [];
  const { log } = console;
  cleanUp(() => {
    console.log = log;
    vi.useRealTimers();
  });
  console.log = (...parts) => output.push(...format(...parts).split("\n"));
  vi.useFakeTimers({ now });
  // The runner puts TZ back after the last case. Unsetting it makes Node search for
  // the computer's own zone, which in the grader's sandbox takes longer than a case.
  if (process.env.TZ !== zone) vi.stubEnv("TZ", zone);
  if (zone !== "UTC") say`vi.stubEnv("TZ", ${zone});`;
  return output;
}

/** Plays the visits, and then prints each of the months, and the whole statement. */
export function keepsTheBook(
  zone: string,
  start: string,
  list: Visit[],
  months: string[] = [],
): void {
  let now = Date.parse(start);
  const output = fakeTheWorld(zone, now);
  const book = new Book();
  say`vi.setSystemTime(${new Date(now)});`;
  say`const account = openAccount();`;
  const account = openAccount();

  const print = (month?: string) => {
    if (month) {
      say`account.printMonth(${month});`;
      account.printMonth(month);
    } else {
      say`account.printStatement();`;
      account.printStatement();
    }
    same(output.splice(0), book.statement(month), "It prints other lines.");
  };

  for (const [wait, action, pence] of list) {
    now += wait;
    if (wait > 0) say`vi.setSystemTime(${new Date(now)});`;
    vi.setSystemTime(now);
    const today = dayOf(now);
    book.clearCheques(today);
    if (action === "printStatement") {
      print();
    } else if (action === "withdraw" && !book.allows(today, pence)) {
      say`account.withdraw(${pence}); // should be refused`;
      throws(() => account.withdraw(pence), Error);
    } else {
      say(`account.${action}(${pence});`);
      account[action](pence);
      if (action === "depositCheque")
        book.cheques.push({ day: dayOf(now + 3 * DAY), pence });
      else book.enter(today, action === "withdraw" ? -pence : pence);
    }
  }
  for (const month of months) print(month);
  print();
}
