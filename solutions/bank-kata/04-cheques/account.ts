import { dayOf, daysAfter } from "./calendar.ts";
import { type Entry, inDayOrder, total, withdrawnOn } from "./ledger.ts";
import { monthStatement, statement } from "./statement.ts";

const DAILY_LIMIT_PENCE = 20_000;
const CLEARING_DAYS = 3;

export interface Account {
  deposit(pence: number): void;
  depositCheque(pence: number): void;
  withdraw(pence: number): void;
  printStatement(): void;
  printMonth(month: string): void;
}

export interface World {
  now(): Date;
  print(line: string): void;
}

export function createAccount(world: World): Account {
  const cash: Entry[] = [];
  const cheques: Entry[] = [];
  const today = () => dayOf(world.now());
  const print = (lines: string[]) => {
    for (const line of lines) world.print(line);
  };

  /** Within a day, cheques come before cash. */
  const cleared = () =>
    inDayOrder([...cheques.filter(({ day }) => day <= today()), ...cash]);

  return {
    deposit(pence) {
      cash.push({ day: today(), pence });
    },
    depositCheque(pence) {
      cheques.push({ day: daysAfter(today(), CLEARING_DAYS), pence });
    },
    withdraw(pence) {
      const day = today();
      if (pence > total(cleared())) {
        throw new Error("There is not enough in the account.");
      }
      if (withdrawnOn(day, cash) + pence > DAILY_LIMIT_PENCE) {
        throw new Error("That would go over the daily limit.");
      }
      cash.push({ day, pence: -pence });
    },
    printStatement() {
      print(statement(cleared()));
    },
    printMonth(month) {
      print(monthStatement(cleared(), month));
    },
  };
}
