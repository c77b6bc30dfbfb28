import { fc, same, say, some } from "kata/checks";

/** Different people, though some look alike, or like parts of an object. */
const OTHERS = ["Ben", "Cleo", "ada", "Adam", "Ad", "Ada ", ""];
export const HOLDERS = ["Ada", "ben", " Cleo", "constructor", "__proto__"];

const other = some.of(...OTHERS);
export const holder = some.of(...HOLDERS);
const amount = some.of(1, 2, 5, 10, 30, 100, 2 ** 32);

const PARTIES = {
  in: (name, payer) => ({ from: payer, to: name }),
  out: (name, payee) => ({ from: name, to: payee }),
  others: (_name, payer, payee) => ({ from: payer, to: payee }),
  self: (name) => ({ from: name, to: name }),
};

/** Payments of these kinds. `seenBy` turns them into transactions. */
export const payments = (...kinds) =>
  some.list(fc.tuple(some.of(...kinds), amount, other, other), 5);

export const seenBy = (name, list) =>
  list.map(([kind, amount, first, second]) => ({
    ...PARTIES[kind](name, first, second),
    amount,
  }));

export const effectOn = (name, { from, to, amount }) =>
  (to === name ? amount : 0) - (from === name ? amount : 0);

/** Shows the list, and gives back a way to see that it stays as it is. */
export function watch(transactions) {
  const before = transactions.map((transaction) => ({ ...transaction }));
  say`const transactions = [`;
  for (const transaction of before) say`  ${transaction},`;
  say`];`;
  return () =>
    same(
      transactions,
      before,
      "It changes `transactions`, which is read-only.",
    );
}

/** Each payment is then there twice, as the very same object. */
export function repeat(transactions) {
  say`transactions.push(...transactions);`;
  transactions.push(...transactions);
}

export function freeze(transactions) {
  say`Object.freeze(transactions).forEach(Object.freeze); // a change now throws`;
  Object.freeze(transactions).forEach(Object.freeze);
}
