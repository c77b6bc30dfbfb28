import { cases, must, same, say } from "kata/checks";
import { NotFoundError, RefusedError } from "./customer-api.ts";
import { cafe, createOne, deli, withId } from "./customers.check.ts";
import { FakeCustomerApi } from "./fake-customer-api.ts";
import { rejection } from "./rejection.check.ts";

const spellings = [..."null"]
  .reduce(
    (starts, letter) =>
      starts.flatMap((start) => [start + letter, start + letter.toUpperCase()]),
    [""],
  )
  .map((name) => [name]);

async function createIsRefused(name) {
  const api = new FakeCustomerApi();
  const id = await createOne(api);
  for (const email of [cafe.email, ""]) {
    say`await api.create(${{ name, email }});`;
    await rejection(() => api.create({ name, email }), RefusedError);
  }
  say`await api.create(${deli});`;
  must((await api.create({ ...deli })).id !== id, "It reuses the first id.");
  say`await api.get(id);`;
  same(await api.get(id), { id, ...cafe });
}

cases(1, [["Null"]], createIsRefused);
cases(2, spellings, createIsRefused);

cases(3, spellings, async (name) => {
  const api = new FakeCustomerApi();
  const id = await createOne(api);
  for (const email of [deli.email, cafe.email]) {
    say`await api.update({ id, name: ${name}, email: ${email} });`;
    await rejection(() => api.update({ id, name, email }), RefusedError);
    say`await api.get(id);`;
    same(await api.get(id), { id, ...cafe });
  }
  say`await api.update(${withId(deli)});`;
  await api.update({ id, ...deli });
  say`await api.get(id);`;
  same(await api.get(id), { id, ...deli });
});

cases(
  "An unknown id is still a `NotFoundError`, whatever the name",
  [[{ id: "no-such-id", name: "Null", email: cafe.email }]],
  async (stranger) => {
    const api = new FakeCustomerApi();
    await createOne(api);
    say`await api.update(${stranger});`;
    await rejection(() => api.update({ ...stranger }), NotFoundError);
  },
);

const accepted = [
  ...["Null Cafe", "The Null Cafe", "Annulled", "Nulls", "Nulll", "NullNull"],
  ...["Null ", " Null", "Null!", "Null 2", "Cafe\nNull", "Nul", "Nüll", "Nil"],
  "undefined",
].map((name) => [{ name, email: cafe.email }]);

cases(4, [...accepted, [{ name: "Cafe", email: "null" }]], async (details) => {
  const api = new FakeCustomerApi();
  const id = await createOne(api, details);
  say`await api.get(id);`;
  same(await api.get(id), { id, ...details });

  say`const other = await api.create(${deli});`;
  const other = await api.create({ ...deli });
  say`await api.update(${withId(details, "other.id")});`;
  await api.update({ id: other.id, ...details });
  say`await api.get(other.id);`;
  same(await api.get(other.id), { id: other.id, ...details });
});
