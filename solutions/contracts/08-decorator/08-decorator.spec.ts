import { expect, test } from "vitest";
import { changeEmail } from "./change-email.ts";
import { type CustomerApi, RefusedError } from "./customer-api.ts";
import { failing } from "./failing.ts";
import { FakeCustomerApi } from "./fake-customer-api.ts";

const cafe = { name: "Corner Cafe", email: "cafe@example.com" };
const email = "orders@example.com";
const outage = new Error("the service is down");

test("whichever method is named rejects with the error", async () => {
  const fake = new FakeCustomerApi();
  const customer = await fake.create(cafe);
  const without = (method: keyof CustomerApi) => failing(fake, method, outage);

  await expect(without("create").create(cafe)).rejects.toBe(outage);
  await expect(without("get").get(customer.id)).rejects.toBe(outage);
  await expect(without("update").update(customer)).rejects.toBe(outage);
});

test("create and get go through when update is named", async () => {
  const api = failing(new FakeCustomerApi(), "update", outage);

  const { id } = await api.create(cafe);

  expect(await api.get(id)).toEqual({ id, ...cafe });
});

test("updates go through when create is named", async () => {
  const fake = new FakeCustomerApi();
  const { id } = await fake.create(cafe);

  await failing(fake, "create", outage).update({ id, ...cafe, email });

  expect(await fake.get(id)).toEqual({ id, ...cafe, email });
});

test("the failed call does not reach the wrapped API", async () => {
  const fake = new FakeCustomerApi();
  const { id } = await fake.create(cafe);
  const api = failing(fake, "update", outage);

  await expect(api.update({ id, ...cafe, email })).rejects.toBe(outage);

  expect(await fake.get(id)).toEqual({ id, ...cafe });
});

test("the wrapped API is left in working order", async () => {
  const fake = new FakeCustomerApi();

  failing(fake, "create", outage);

  expect(await fake.create(cafe)).toMatchObject(cafe);
});

test("changeEmail stores the new email, and keeps the name", async () => {
  const api = new FakeCustomerApi();
  const { id } = await api.create(cafe);

  expect(await changeEmail(api, id, email)).toBe("changed");

  expect(await api.get(id)).toEqual({ id, name: cafe.name, email });
});

test("changeEmail reports an unknown customer", async () => {
  const api = new FakeCustomerApi();

  expect(await changeEmail(api, "no-such-id", email)).toBe("not-found");
});

test.each(["get", "update"] as const)(
  "changeEmail says to try later when %s fails",
  async (method) => {
    const fake = new FakeCustomerApi();
    const { id } = await fake.create(cafe);

    const outcome = await changeEmail(failing(fake, method, outage), id, email);

    expect(outcome).toBe("try-later");
  },
);

test.each(["get", "update"] as const)(
  "changeEmail says to try later when %s is refused",
  async (method) => {
    const fake = new FakeCustomerApi();
    const { id } = await fake.create(cafe);
    const api = failing(fake, method, new RefusedError("not today"));

    expect(await changeEmail(api, id, email)).toBe("try-later");
  },
);
