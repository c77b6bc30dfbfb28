import {
  cases,
  check,
  cleanUp,
  follow,
  must,
  rejects,
  same,
  say,
  show,
  some,
  turn,
} from "kata/checks";
import { vi } from "vitest";
import { PetStore } from "./pet-store.ts";
import { pet, spyRecords } from "./records.check.ts";

const CALLS = "This is the number of calls to `put`.";
const busy = new Error("busy");
const reasons = [
  busy,
  new RangeError("full"),
  new TypeError("fetch failed"),
  "busy",
  { code: 503 },
  0,
  null,
  undefined,
];

/** A store whose `put` rejects with each scripted reason in turn, and then works. */
function scriptedStore() {
  const script = [];
  const { records, calls } = spyRecords(async () => {
    if (script.length > 0) throw script.shift();
  });
  const failWith = (...reasons) => {
    for (const reason of reasons) say`put.mockRejectedValueOnce(${reason});`;
    script.push(...reasons);
  };
  return { store: new PetStore(records), calls, failWith };
}

cases(
  1,
  reasons.map((reason) => [reason]),
  async (reason) => {
    const { store, calls, failWith } = scriptedStore();
    failWith(reason);
    say("await store.add(pet);");
    await store.add(pet()).catch(() => {});
    same(
      calls[1],
      calls[0],
      "The second call to `put` should match the first.",
    );
  },
);

cases(1, [[1], [2]], async (failures) => {
  const { store, calls, failWith } = scriptedStore();
  failWith(...Array(failures).fill(busy));
  const changing = pet();
  say("const adding = store.add(pet);");
  const adding = store.add(changing);
  say('Object.assign(pet, { id: 8, name: "Rex" });');
  Object.assign(changing, { id: 8, name: "Rex" });
  say("await adding;");
  await adding.catch(() => {});
  same(calls.at(-1), calls[0], "Each call to `put` should match the first.");
});

cases("It does not wait in between", [[]], async () => {
  say("vi.useFakeTimers();");
  vi.useFakeTimers({ toFake: ["setTimeout", "setInterval"] });
  cleanUp(() => vi.useRealTimers());
  const { store, failWith } = scriptedStore();
  failWith(busy, busy);
  say("await store.add(pet);");
  const adding = follow(store.add(pet()));
  await turn();
  must(adding.state !== "pending", "It waits in between the tries.");
});

cases(2, [[0], [1], [2]], async (failures) => {
  let tries = 0;
  say(
    `// \`put\` rejects ${failures} times, and its next call never finishes.`,
  );
  const { records, calls } = spyRecords(() =>
    tries++ < failures ? Promise.reject(busy) : new Promise(() => {}),
  );
  say("store.add(pet);");
  const adding = follow(new PetStore(records).add(pet()));
  await turn();
  same(calls.length, failures + 1, CALLS);
  must(adding.state === "pending", "`add` finishes before a try has worked.");
});

for (const [rule, failures] of [
  [2, 0],
  [2, 1],
  [3, 2],
]) {
  cases(
    rule,
    [0, 1, 2, 3].map((earlier) => [earlier]),
    async (earlier) => {
      const { store, calls, failWith } = scriptedStore();
      failWith(...Array(earlier).fill(busy));
      say("await store.add(pet).catch(() => {});");
      await store.add(pet()).catch(() => {});
      say("put.mockClear();");
      calls.length = 0;
      failWith(...Array(failures).fill(busy));
      say("await store.add(pet);");
      const adding = follow(store.add(pet()));
      await turn();
      same(calls.length, failures + 1, CALLS);
      must(
        adding.state === "fulfilled",
        "A try works, and yet `add` does not.",
      );
    },
  );
}

cases(4, [[]], async () => {
  say('put.mockRejectedValue(new Error("busy"));');
  const { records, keys } = spyRecords(() => Promise.reject(busy));
  const store = new PetStore(records);
  say("await Promise.allSettled([store.add(pet7), store.add(pet8)]);");
  await Promise.allSettled([store.add(pet()), store.add(pet({ id: 8 }))]);
  const expected = ["7", "7", "7", "8", "8", "8"].map((id) => `pets/${id}`);
  same(keys().sort(), expected, "Each pet should get three tries.");
});

check(
  5,
  [some.list(some.of(...reasons), 3, 3)],
  async (script) => {
    const { store, failWith } = scriptedStore();
    failWith(...script);
    say("await store.add(pet);");
    const reason = await rejects(store.add(pet()));
    must(
      reason === script[2],
      () =>
        `It rejects with ${show(reason)}, and not the very thing that the last try gave.`,
    );
  },
  { examples: reasons.map((last) => [[busy, busy, last]]), runs: 15 },
);

cases(5, [[7], [8]], async (id) => {
  const errors = { Pip: new Error("Pip"), Rex: new Error("Rex") };
  const put = (_key, value) => Promise.reject(errors[JSON.parse(value).name]);
  const store = new PetStore({ put });
  say("// `put` always rejects, with an error that has the pet's name.");
  const adding = [pet(), pet({ id, name: "Rex" })].map((one) => {
    say`store.add(${one}); // with no await`;
    return rejects(store.add(one));
  });
  same(
    await Promise.all(adding),
    [errors.Pip, errors.Rex],
    "They reject with these.",
  );
});
