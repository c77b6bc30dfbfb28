import { cases, check, code, fc, must, same, say, some } from "kata/checks";
import { NotFoundError } from "./customer-api.ts";
import {
  anyDetails,
  cafe,
  createOne,
  deli,
  withId,
} from "./customers.check.ts";
import { FakeCustomerApi } from "./fake-customer-api.ts";
import { rejection } from "./rejection.check.ts";

const variable = (index) => code("abcd"[index]);

/** Creates the customers, makes the updates, and gets everybody after each. */
async function keepsTrack(people, updates = []) {
  const api = new FakeCustomerApi();
  const expected = [];
  async function getAll() {
    for (const [index, customer] of expected.entries()) {
      say`await api.get(${variable(index)}.id);`;
      same(await api.get(customer.id), customer);
    }
  }
  for (const [index, details] of people.entries()) {
    say`const ${variable(index)} = await api.create(${details});`;
    const created = await api.create({ ...details });
    must(typeof created?.id === "string", "The id is not a string.");
    expected.push({ id: created.id, ...details });
    same(created, expected[index]);
  }
  await getAll();
  for (const [at, details] of updates) {
    const index = at % people.length;
    const id = code(`${"abcd"[index]}.id`);
    expected[index] = { id: expected[index].id, ...details };
    say`await api.update(${{ id, ...details }});`;
    await api.update({ ...expected[index] });
    await getAll();
  }
}

const anyPeople = some.list(anyDetails, 4, 1);

check(1, [anyPeople], keepsTrack, { runs: 20 });

cases(1, [[]], async () => {
  const api = new FakeCustomerApi();
  say`const details = ${cafe};`;
  const details = { ...cafe };
  say`const { id } = await api.create(details);`;
  const { id } = await api.create(details);
  same(details, cafe, "It changes the details that it was given.");
  say`details.name = "Other";`;
  details.name = "Other";
  say`await api.get(id);`;
  same(await api.get(id), { id, ...cafe });
});

cases(2, [[]], async () => {
  const api = new FakeCustomerApi();
  say`const first = await api.create(${cafe});`;
  const first = await api.create({ ...cafe });
  say`const second = await api.create(first);`;
  const second = await api.create({ ...first });
  must(second.id !== first.id, "Both have the same id.");
});

cases(2, [[2], [40]], async (count) => {
  const api = new FakeCustomerApi();
  say`// Create ${count} customers together, with Promise.all.`;
  const created = await Promise.all(
    Array.from({ length: count }, () => api.create({ ...cafe })),
  );
  const ids = new Set(created.map(({ id }) => id));
  same(ids.size, count, "This is how many different ids there are.");
  say`// Get each of them.`;
  for (const id of ids) same(await api.get(id), { id, ...cafe });
});

cases(2, [[]], async () => {
  const api = new FakeCustomerApi();
  const id = await createOne(api);
  say`await api.update(${withId(deli)});`;
  await api.update({ id, ...deli });
  say`await api.create(${cafe});`;
  must((await api.create({ ...cafe })).id !== id, "It has the same id.");
});

check(
  3,
  [anyPeople, some.list(fc.tuple(fc.nat(3), anyDetails), 3)],
  keepsTrack,
  { runs: 30 },
);

cases(3, [[]], async () => {
  const api = new FakeCustomerApi();
  say`// Create two customers. Update both together, with Promise.all.`;
  const created = [
    await api.create({ ...cafe }),
    await api.create({ ...cafe }),
  ];
  const changed = created.map(({ id }) => ({ id, ...deli }));
  await Promise.all(changed.map((customer) => api.update({ ...customer })));
  say`// Get each of them.`;
  for (const customer of changed) same(await api.get(customer.id), customer);
});

async function expectUnknown(api, id, shown) {
  for (const method of ["get", "update", "get"]) {
    if (method === "get") say`await api.get(${shown});`;
    else say`await api.update(${{ id: shown, ...deli }});`;
    const argument = method === "get" ? id : { id, ...deli };
    await rejection(() => api[method](argument), NotFoundError);
  }
}

const strangers = ["no-such-id", "", "-1", "length", "toString", "__proto__"];

cases(
  4,
  strangers.map((id) => [id]),
  async (stranger) => {
    const api = new FakeCustomerApi();
    const id = await createOne(api);
    if (stranger !== id) await expectUnknown(api, stranger, stranger);
    say`await api.get(id);`;
    same(await api.get(id), { id, ...cafe });
  },
);

cases(
  4,
  [
    ['id + "0"', (id) => `${id}0`],
    ['"0" + id', (id) => `0${id}`],
    ['id + "x"', (id) => `${id}x`],
    ['id + " "', (id) => `${id} `],
    ["id.slice(0, -1)", (id) => id.slice(0, -1)],
  ],
  async (shown, nearly) => {
    const api = new FakeCustomerApi();
    await expectUnknown(api, nearly(await createOne(api)), code(shown));
  },
);

cases(4, [[]], async () => {
  const id = await createOne(new FakeCustomerApi());
  say`api = await start(); // a new one, with no customers`;
  await expectUnknown(new FakeCustomerApi(), id, code("id"));
});

/** A frozen customer stores nothing either, so this does not throw on one. */
function scribbleOn(name, customer) {
  say(`Object.assign(${name}, { id: "x", name: "x", email: "x" });`);
  for (const key of ["id", "name", "email"]) Reflect.set(customer, key, "x");
}

cases(5, [[false], [true]], async (updated) => {
  const api = new FakeCustomerApi();
  say`const created = await api.create(${cafe});`;
  const created = await api.create({ ...cafe });
  say`const { id } = created;`;
  const { id } = created;
  if (updated) {
    say`await api.update(${withId(deli)});`;
    await api.update({ id, ...deli });
  }
  scribbleOn("created", created);
  for (const name of ["first", "second", "third"]) {
    say(`const ${name} = await api.get(id);`);
    const fetched = await api.get(id);
    same(fetched, { id, ...(updated ? deli : cafe) });
    scribbleOn(name, fetched);
  }
});

cases(6, [[cafe], [deli]], async (details) => {
  const api = new FakeCustomerApi();
  const id = await createOne(api);
  say`const sent = ${withId(details)};`;
  const sent = { id, ...details };
  say`await api.update(sent);`;
  await api.update(sent);
  say`sent.name = sent.email = sent.id = "x";`;
  sent.name = sent.email = sent.id = "x";
  say`await api.get(id);`;
  same(await api.get(id), { id, ...details });
});
