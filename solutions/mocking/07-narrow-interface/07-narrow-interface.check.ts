import {
  cases,
  check,
  fc,
  must,
  rejects,
  same,
  say,
  some,
  turn,
} from "kata/checks";
import { PetStore } from "./pet-store.ts";
import { pet, spyRecords } from "./records.check.ts";
import { afterALongTime } from "./time.check.ts";

const KEYS = "These are the keys that `put` is given.";
const id = some.of(7, 0, 1, 10, 1000, 1234567, 2 ** 32 + 1);
const name = some.text.filter((text) => text !== "");

function parsed(value) {
  try {
    return JSON.parse(value);
  } catch {
    must(false, `It stores text that is not JSON: ${value}`);
  }
}

check(
  1,
  [some.list(id, 3, 1)],
  async (ids) => {
    const { records, keys } = spyRecords();
    say("const store = new PetStore(records); // an instance of a class");
    const store = new PetStore(records);
    for (const id of ids) {
      say`await store.add(${pet({ id })});`;
      await store.add(pet({ id }));
    }
    same(
      keys(),
      ids.map((id) => `pets/${id}`),
      KEYS,
    );
  },
  { runs: 20 },
);

cases(1, [[]], async () => {
  const [ours, theirs] = [spyRecords(), spyRecords()];
  say("const store = new PetStore(records);");
  const store = new PetStore(ours.records);
  say("new PetStore(otherRecords);");
  new PetStore(theirs.records);
  say("await Promise.all([store.add(pet), store.add(pet)]); // its id is 7");
  await Promise.all([store.add(pet()), store.add(pet())]);
  same(ours.keys(), ["pets/7", "pets/7"], "`records` is given these keys.");
});

cases("`add` finishes only when its `put` does", [[]], async () => {
  say("const put = () => new Promise<void>(() => {}); // never finishes");
  const { records, keys } = spyRecords(() => new Promise(() => {}));
  const state = await afterALongTime("new PetStore({ put }).add(pet);", () =>
    new PetStore(records).add(pet()),
  );
  must(state === "pending", "`add` finishes before `put` does.");
  same(keys(), ["pets/7"], KEYS);
});

check(
  2,
  [some.list(fc.tuple(id, name, some.text), 2, 1)],
  async (pets) => {
    const { records, calls } = spyRecords();
    const store = new PetStore(records);
    for (const [id, name, species] of pets) {
      say`await store.add(${{ id, name, species }});`;
      await store.add({ id, name, species });
      const [, value] = calls.at(-1);
      same(parsed(value), { id, name, species }, "This is the value, parsed.");
    }
  },
  {
    examples: [
      [[[0, " ", ""]]],
      [[[7, "Pip\nII", "Zebra Finch"]]],
      [[[7, "Pip".repeat(100), "a"]]],
    ],
  },
);

const nameless = [[pet({ name: "" })], [pet({ id: 0, name: "", species: "" })]];

cases(3, nameless, async (refused) => {
  const store = new PetStore(spyRecords().records);
  say`await store.add(${pet()});`;
  await store.add(pet());
  say`await store.add(${refused});`;
  await rejects(store.add(refused), RangeError);
});

cases(4, nameless, async (refused) => {
  const { records, keys } = spyRecords();
  const store = new PetStore(records);
  say`await store.add(${refused}).catch(() => {});`;
  await store.add(refused).catch(() => {});
  say`await store.add(${pet({ id: 8 })});`;
  await store.add(pet({ id: 8 }));
  await turn();
  same(keys(), ["pets/8"], KEYS);
});

cases(2, [[{ name: "Rex" }], [{ id: 8 }]], async (change) => {
  const { records, calls } = spyRecords();
  const store = new PetStore(records);
  const changing = pet();
  say`const pet = ${pet()};`;
  say("await store.add(pet);");
  await store.add(changing);
  say`await store.add(Object.freeze(Object.assign(pet, ${change})));`;
  await store.add(Object.freeze(Object.assign(changing, change)));
  const stored = calls.map(([, value]) => parsed(value));
  same(stored, [pet(), pet(change)], "These are the values, parsed.");
});

cases(2, [[7], [8]], async (id) => {
  const { records, calls } = spyRecords();
  const store = new PetStore(records);
  const pets = [pet(), pet({ id, name: "Rex" })];
  say`const pets = [\n  ${pets[0]},\n  ${pets[1]},\n];`;
  say("await Promise.all(pets.map((pet) => store.add(pet)));");
  await Promise.all(pets.map((one) => store.add({ ...one })));
  const stored = calls.map(([, value]) => parsed(value));
  stored.sort((a, b) => a.name.localeCompare(b.name));
  same(stored, pets, "These are the values, parsed.");
});
