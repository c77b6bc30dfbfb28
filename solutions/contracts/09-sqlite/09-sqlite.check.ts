import { cases, cleanUp, same, say, show } from "kata/checks";
import { FakePantry } from "./fake-pantry.ts";
import { NotEnoughError } from "./not-enough-error.ts";
import { rejection } from "./rejection.check.ts";
import { SqlitePantry } from "./sqlite-pantry.ts";
import { tour } from "./tour.check.ts";

function fake() {
  say`const pantry = new FakePantry();`;
  return new FakePantry();
}

function sqlite() {
  say`const pantry = new SqlitePantry(":memory:");`;
  const pantry = new SqlitePantry(":memory:");
  cleanUp(() => pantry.close());
  return pantry;
}

const add = (name, amount) => ["add", name, amount];
const take = (name, amount) => ["take", name, amount];
const look = (name) => ["amountOf", name];

async function use(pantry, steps) {
  const stock = new Map();
  for (const [move, name, amount] of steps) {
    const key = name.toLowerCase();
    const held = stock.get(key) ?? 0;
    if (move === "amountOf") {
      say`await pantry.amountOf(${name});`;
      same(await pantry.amountOf(name), held);
    } else if (move === "add") {
      say`await pantry.add(${name}, ${amount});`;
      await pantry.add(name, amount);
      stock.set(key, held + amount);
    } else if (amount <= held) {
      say`await pantry.take(${name}, ${amount});`;
      await pantry.take(name, amount);
      stock.set(key, held - amount);
    } else {
      say`await pantry.take(${name}, ${amount}); // too much`;
      await rejection(() => pantry.take(name, amount), NotEnoughError);
    }
  }
}

function onBoth(rule, steps, shuffles = 10) {
  tour(rule, steps, (chosen) => use(fake(), chosen), shuffles);
  tour(rule, steps, (chosen) => use(sqlite(), chosen));
}

onBoth(1, [
  ...[take("egg", 1), look("egg"), add("egg", 5), add("ham", 20)],
  ...[take("egg", 10), look("egg"), take("egg", 3), take("egg", 3)],
  ...[look("egg"), take("egg", 1), look("egg"), look("ham")],
  ...[take("constructor", 1), look("constructor")],
]);

onBoth(2, [
  ...[add("egg", 1), add("ham", 3), take("egg", 1), look("egg")],
  ...[take("egg", 1), add("egg", 5), look("egg")],
  ...[take("egg", 5), look("egg"), look("ham")],
]);

onBoth(3, [
  ...[add("egg", 2), look("EGG"), add("Egg", 3), add("EGG", 4), look("egg")],
  ...[take("eGg", 10), take("egG", 2), look("Egg"), look("egg")],
  ...[take("EGG", 7), look("egg"), look("Egg"), add("Egg", 1), look("eGG")],
  ...[add("Pizza Base", 2), take("PIZZA BASE", 1), look("pizza base")],
]);

const alike = [
  "egg",
  "eggs",
  "egg ",
  "e_g",
  "%",
  "pig's ear",
  "pâté",
  "pate",
  "豆腐",
];

onBoth(4, [
  ...alike.map((name, index) => add(name, index + 1)),
  ...[add("egg", 2 ** 32), take("e_g", 1), take("%", 1), look("eg")],
  ...alike.map(look),
]);

const TOGETHER = "These hold even when calls overlap";
const OVERLAP =
  "While one call waits at an `await`, another can change the amount.";

cases(TOGETHER, [[fake], [sqlite]], async (start) => {
  const pantry = start();
  say`await Promise.all([pantry.add("egg", 2), pantry.add("Egg", 5)]);`;
  await Promise.all([pantry.add("egg", 2), pantry.add("Egg", 5)]);
  say`await pantry.amountOf("egg");`;
  same(await pantry.amountOf("egg"), 7, OVERLAP);
});

cases(TOGETHER, [[fake], [sqlite]], async (start) => {
  const pantry = start();
  await use(pantry, [add("egg", 5)]);
  say`const takes = [pantry.take("egg", 3), pantry.take("egg", 3)];`;
  const takes = [pantry.take("egg", 3), pantry.take("egg", 3)];
  say`(await Promise.allSettled(takes)).map(({ status }) => status).sort();`;
  const outcomes = (await Promise.allSettled(takes)).map((one) => one.status);
  same(outcomes.sort(), ["fulfilled", "rejected"], OVERLAP);
});

cases(TOGETHER, [[fake], [sqlite]], async (start) => {
  const pantry = start();
  await use(pantry, [add("egg", 5)]);
  say`const refused = pantry.take("egg", 6).catch(() => {}); // no await`;
  const refused = pantry.take("egg", 6).catch(() => {});
  say`await pantry.amountOf("egg");`;
  // A read after each of the next few awaits, wherever the take may pause.
  const reads = [];
  for (let pauses = 0; pauses < 8; pauses++) {
    reads.push(pantry.amountOf("egg"));
    await null;
  }
  for (const amount of await Promise.all(reads)) {
    same(amount, 5, "A take that is refused changes the amount for a moment.");
  }
  await refused;
});

cases(4, [[fake], [sqlite]], async (start) => {
  await use(start(), [add("egg", 5)]);
  say`// Now make another.`;
  await use(start(), [look("egg")]);
});

cases(
  "A database has to be closed, after which its methods reject",
  [add("egg", 1), take("egg", 1), look("egg")],
  async (move, ...args) => {
    say`const pantry = new SqlitePantry(":memory:");`;
    const pantry = new SqlitePantry(":memory:");
    await use(pantry, [add("egg", 5), look("egg")]);
    say`pantry.close();`;
    pantry.close();
    say(`await pantry.${move}(${args.map((arg) => show(arg)).join(", ")});`);
    await rejection(() => pantry[move](...args));
  },
);
