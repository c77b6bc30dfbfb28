import { fc, same, say, some, throws } from "kata/checks";
import { btc } from "./bitcoin.ts";
import { Wallet } from "./wallet.ts";

/** A real wallet, beside a simple account of what it should hold. */
export class Model {
  balance = 0;
  entries = [];

  constructor(name = "wallet", opening = 0) {
    this.name = name;
    say(`const ${name} = new Wallet();`);
    this.wallet = new Wallet();
    if (opening > 0) this.deposit(opening);
  }

  record(kind, amount) {
    this.balance += kind === "deposit" ? amount : -amount;
    this.entries.push({ kind, amount });
  }

  deposit(amount) {
    say(`${this.name}.deposit(btc(${amount}));`);
    this.wallet.deposit(btc(amount));
    this.record("deposit", amount);
  }

  /** The amount, or a smaller one if the balance does not cover it. */
  affordable(amount) {
    return amount % (this.balance + 1);
  }

  withdraw(wanted) {
    const amount = this.affordable(wanted);
    say(`${this.name}.withdraw(btc(${amount}));`);
    this.wallet.withdraw(btc(amount));
    this.record("withdrawal", amount);
  }

  overdraw(excess, errorClass) {
    const amount = this.balance + Math.max(excess, 1);
    say(`${this.name}.withdraw(btc(${amount})); // too much`);
    throws(() => this.wallet.withdraw(btc(amount)), errorClass);
  }

  useAnother(amount) {
    say(`new Wallet().deposit(btc(${amount}));`);
    new Wallet().deposit(btc(amount));
  }

  readBalance() {
    say(`${this.name}.balance();`);
    same(this.wallet.balance(), this.balance);
  }

  readHistory() {
    say(`${this.name}.history();`);
    same(this.wallet.history(), this.entries);
  }

  play(script) {
    for (const [move, amount] of script) this[move](amount);
  }
}

const amounts = some.of(1, 0, 2, 5, 20, 100, 101, 1000, 2 ** 32 + 1);

/** A move is one of the model's methods, with an amount. */
export const moves = (...methods) =>
  some.list(fc.tuple(some.of(...methods), amounts), 8, 1);

const deposit = (amount) => ["deposit", amount];
const withdraw = (amount) => ["withdraw", amount];

/** What a wallet may have been through: nothing, spending some, spending all. */
export const PASTS = [
  [],
  [deposit(20)],
  [deposit(20), deposit(5)],
  [deposit(20), withdraw(7)],
  [deposit(20), withdraw(20)],
  [deposit(2 ** 32), withdraw(7), withdraw(7), deposit(1)],
];
