import { expect, test } from "vitest";
import { changeEmail } from "./change-email.ts";
import { failing } from "./failing.ts";
import { FakeCustomerApi } from "./fake-customer-api.ts";

const cafe = { name: "Corner Cafe", email: "cafe@example.com" };
const email = "orders@example.com";
const outage = new Error("the service is down");

test("the named method fails without reaching the wrapped API", async () => {
  const fake = new FakeCustomerApi();
  const api = failing(fake, "update", outage);
  const { id } = await api.create(cafe);

  await expect(api.update({ id, ...cafe, email })).rejects.toBe(outage);

  expect(await api.get(id)).toEqual({ id, ...cafe });
});

test("the other methods, and the wrapped API, still work", async () => {
  const fake = new FakeCustomerApi();
  const api = failing(fake, "create", outage);
  const { id } = await fake.create(cafe);

  await expect(api.create(cafe)).rejects.toBe(outage);
  await api.update({ id, ...cafe, email });

  expect(await fake.get(id)).toEqual({ id, ...cafe, email });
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
