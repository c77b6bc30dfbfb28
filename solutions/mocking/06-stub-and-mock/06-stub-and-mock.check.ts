import { cases, check, fc, same, say, some } from "kata/checks";
import { restock } from "./restock.ts";

const LOW = "`restock` places one order, for enough to bring it up to 20";

/** The same two doubles serve every visit, while the stock changes. */
function checkVisits(visits) {
  const orders = [];
  const order = (...args) => void orders.push(args);
  let shelf = {};
  const count = (asked) => (asked === shelf.item ? shelf.left : shelf.others);
  for (const [item, left] of visits) {
    // Counting the wrong shelf gives the opposite decision.
    const others = left < 5 ? 20 : 0;
    shelf = { item, left, others };
    say`// count now gives ${left} for ${item}, and ${others} for anything else.`;
    say`restock(${item}, count, order);`;
    restock(item, count, order);
    const expected = left < 5 ? [[item, 20 - left]] : [];
    same(orders.splice(0), expected, "The last call places these orders.");
  }
}

cases(LOW, [[0], [1], [2], [3], [4]], (left) =>
  checkVisits([
    ["hay", left],
    ["hay", left],
    ["hay", 20],
    ["hay", 4 - left],
  ]),
);

cases(
  "Otherwise it orders nothing",
  [5, 6, 9, 10, 15, 19, 20, 21, 25, 100].map((left) => [left]),
  (left) => checkVisits([["hay", left]]),
);

const item = some.of("hay", "Hay", "dog food", " hay ", "constructor", "");
const visit = fc.tuple(item, some.of(0, 1, 4, 5, 30));

check(LOW, [some.list(visit, 4, 1)], checkVisits);
