import { type Account, createAccount } from "./account.ts";

export type { Account };

export function openAccount(): Account {
  return createAccount({
    now: () => new Date(),
    print: (line) => console.log(line),
  });
}
