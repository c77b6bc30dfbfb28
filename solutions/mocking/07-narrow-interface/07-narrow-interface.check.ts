import {
  cases,
  check,
  fc,
  follow,
  must,
  rejects,
  same,
  say,
  some,
  turn,
} from "kata/checks";
import { PetStore } from "./pet-store.ts";
import { pet, spyRecords } from "./records.check.ts";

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

cases(1, [[]], async () => {
  say("const put = () => new Promise<void>(() => {}); // never finishes");
  const { records } = spyRecords(() => new Promise(() => {}));
  say`new PetStore({ put }).add(${pet()});`;
  const adding = follow(new PetStore(records).add(pet()));
  await turn();
  must(adding.state === "pending", "`add` finishes before `put` does.");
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
