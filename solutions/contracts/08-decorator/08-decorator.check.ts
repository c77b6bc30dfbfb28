import {
  cases,
  check,
  must,
  needsThis,
  same,
  say,
  show,
  turn,
} from "kata/checks";
import { changeEmail } from "./change-email.ts";
import { NotFoundError, RefusedError } from "./customer-api.ts";
import { anyDetails, anyEmail, cafe, deli } from "./customers.check.ts";
import { failing } from "./failing.ts";
import { rejection } from "./rejection.check.ts";

const ARGUMENTS = { create: deli, get: "1", update: { id: "1", ...deli } };
const METHODS = Object.keys(ARGUMENTS);
const outage = new Error("down");
const pairs = (lefts, rights) =>
  lefts.flatMap((left) => rights.map((right) => [left, right]));

/** Like a real service, it takes a moment. `broken` replaces some methods. */
function serviceWith(details, broken = {}) {
  const customers = new Map([["1", { id: "1", ...details }]]);
  const calls = [];
  async function find(id) {
    await turn();
    if (!customers.has(id)) throw new NotFoundError();
    return { ...customers.get(id) };
  }
  const fake = needsThis({
    async create({ name, email }) {
      calls.push("create");
      const id = String(customers.size + 1);
      customers.set(id, { id, name, email });
      return find(id);
    },
    async get(id) {
      calls.push("get");
      return find(id);
    },
    async update({ id, name, email }) {
      calls.push("update");
      await find(id);
      customers.set(id, { id, name, email });
    },
    ...broken,
  });
  say`// fake holds ${customers.get("1")}`;
  return { fake, calls, held: () => [...customers.values()] };
}

function wrap(fake, method, error) {
  say`const error = ${error};`;
  say`const api = failing(fake, ${method}, error);`;
  return failing(fake, method, error);
}

function call(name, api, method, argument = ARGUMENTS[method]) {
  say(`await ${name}.${method}(${show(argument)});`);
  return api[method](structuredClone(argument));
}

async function expectError(error, action) {
  const reason = await rejection(action);
  must(reason === error, `It rejects with another error: ${show(reason)}.`);
}

cases(1, pairs(METHODS, [outage, new NotFoundError()]), async (name, error) => {
  const api = wrap(serviceWith(cafe).fake, name, error);
  await expectError(error, () => call("api", api, name));
  await expectError(error, () => call("api", api, name));
});

cases(1, pairs(METHODS, METHODS), async (first, second) => {
  const { fake } = serviceWith(cafe);
  const api = wrap(fake, first, outage);
  say`failing(fake, ${second}, new Error("other"));`;
  failing(fake, second, new Error("other"));
  await expectError(outage, () => call("api", api, first));
});

const namedAndOther = pairs(METHODS, METHODS).filter(([a, b]) => a !== b);

cases(2, namedAndOther, async (named, other) => {
  const { fake, calls, held } = serviceWith(cafe);
  const api = wrap(fake, named, outage);
  const ANSWERS = { create: { id: "2", ...deli }, get: { id: "1", ...cafe } };
  same(await call("api", api, other), ANSWERS[other]);
  same(calls, [other], "These are the calls that reach the fake.");
  if (other === "update") {
    same(held(), [ARGUMENTS.update], "The fake then holds this.");
  }
  await expectError(outage, () => call("api", api, named));
  calls.length = 0;
  await call("api", api, other);
  same(calls, [other], "The last line makes these calls on the fake.");
});

cases(2, namedAndOther, async (named, other) => {
  const error = new RefusedError("no");
  const { fake } = serviceWith(cafe, { [other]: () => Promise.reject(error) });
  say(`// Its ${other} rejects with ${show(error)}.`);
  const api = wrap(fake, named, outage);
  await expectError(error, () => call("api", api, other));
});

cases(
  3,
  METHODS.map((method) => [method]),
  async (method) => {
    const { fake, calls } = serviceWith(cafe);
    const api = wrap(fake, method, outage);
    await rejection(() => call("api", api, method));
    await turn();
    same(calls, [], "These are the calls that reach the fake.");
    await call("fake", fake, method);
  },
);

function change(fake, id, email = deli.email) {
  say`await changeEmail(fake, ${id}, ${email});`;
  return changeEmail(fake, id, email);
}

check(
  4,
  [anyDetails, anyEmail],
  async (details, email) => {
    const { fake, held } = serviceWith(details);
    same(await change(fake, "1", email), "changed");
    same(held(), [{ id: "1", ...details, email }], "The fake then holds this.");
  },
  { runs: 25, examples: [[cafe, cafe.email]] },
);

cases(4, [[]], async () => {
  const { fake, held } = serviceWith(cafe);
  await change(fake, "1", cafe.email);
  await call("fake", fake, "update");
  same(await change(fake, "1", cafe.email), "changed");
  const expected = { id: "1", name: deli.name, email: cafe.email };
  same(held(), [expected], "The fake then holds this.");
});

cases(4, [[["1", "no-such-id"]]], async (ids) => {
  const { fake, held } = serviceWith(cafe);
  say`// Make both calls at once.`;
  const changes = ids.map((id) => change(fake, id, `${id}@x.org`));
  same(await Promise.all(changes), ["changed", "not-found"]);
  const expected = { id: "1", ...cafe, email: "1@x.org" };
  same(held(), [expected], "The fake then holds this.");
});

cases(5, [["no-such-id"], [""], ["1 "]], async (id) => {
  const { fake, held } = serviceWith(cafe);
  same(await change(fake, id), "not-found");
  same(held(), [{ id: "1", ...cafe }], "The fake then holds this.");
});

const outcomeIs = (outcome) => async (method, error) => {
  const { fake } = serviceWith(cafe, { [method]: () => Promise.reject(error) });
  say(`// Its ${method} rejects with ${show(error)}.`);
  same(await change(fake, "1"), outcome);
};

const otherErrors = [
  new RefusedError("no"),
  new TypeError("fetch failed"),
  new Error("404: host not found"),
  "down",
  undefined,
];

cases(
  5,
  pairs(["get", "update"], [new NotFoundError("gone")]),
  outcomeIs("not-found"),
);
cases(6, pairs(["get", "update"], otherErrors), outcomeIs("try-later"));
