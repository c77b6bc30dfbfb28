import { dayOf } from "./calendar.ts";
import type { Entry } from "./ledger.ts";
import { statement } from "./statement.ts";

export interface Account {
  deposit(pence: number): void;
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
    printStatement() {
      print(statement(entries));
    },
  };
}
