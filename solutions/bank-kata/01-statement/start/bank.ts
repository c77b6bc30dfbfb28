export interface Account {
  deposit(pence: number): void;
  printStatement(): void;
}

export function openAccount(): Account {
  return {
    deposit(pence) {},
    printStatement() {},
  };
}
