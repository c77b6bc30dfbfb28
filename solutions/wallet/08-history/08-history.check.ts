import { check, same, say } from "kata/checks";
import { btc } from "./bitcoin.ts";
import { Wallet } from "./wallet.ts";
import { moves } from "./moves.check.ts";

check(2, [moves("deposit", "withdraw", "read")], (script) => {
  const wallet = new Wallet();
  const entries = [];
  let balance = 0;
  for (const [move, amount] of script) {
    if (move === "read") {
      say`wallet.history();`;
      same(wallet.history(), entries);
    } else if (move === "deposit") {
      say`wallet.deposit(btc(${amount}));`;
      wallet.deposit(btc(amount));
      entries.push({ kind: "deposit", amount });
      balance += amount;
    } else if (amount <= balance) {
      say`wallet.withdraw(btc(${amount}));`;
      wallet.withdraw(btc(amount));
      entries.push({ kind: "withdrawal", amount });
      balance -= amount;
    }
  }
  say`wallet.history();`;
  same(wallet.history(), entries);
});
