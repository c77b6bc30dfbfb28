import { dayOf } from "./calendar.ts";
import { type Entry, total, withdrawnOn } from "./ledger.ts";
import { statement } from "./statement.ts";

const DAILY_LIMIT_PENCE = 20_000;

export interface Account {
  deposit(pence: number): void;
  withdraw(pence: number): void;
  printStatement(): void;
}

export interface World {
  now(): Date;
  print(line: string): void;
}

export function createAccount(world: World): Account {
  const entries: Entry[] = [];
  const today = () => dayOf(world.now());
  const print = (lines: string[]) => {
    for (const line of lines) world.print(line);
  };

  return {
    deposit(pence) {
      entries.push({ day: today(), pence });
    },
    withdraw(pence) {
      const day = today();
      if (pence > total(entries)) {
        throw new Error("There is not enough in the account.");
      }
      if (withdrawnOn(day, entries) + pence > DAILY_LIMIT_PENCE) {
        throw new Error("That would go over the daily limit.");
      }
      entries.push({ day, pence: -pence });
    },
    printStatement() {
      print(statement(entries));
    },
  };
}
