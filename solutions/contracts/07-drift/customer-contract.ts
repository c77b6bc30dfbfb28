import { describe, expect, test } from "vitest";
import {
  type CustomerApi,
  NotFoundError,
  RefusedError,
} from "./customer-api.ts";

const cafe = { name: "Corner Cafe", email: "cafe@example.com" };
const deli = { name: "Harbour Deli", email: "deli@example.com" };

export function customerContract(
  name: string,
  start: () => Promise<CustomerApi>,
): void {
  describe(name, () => {
    test("a customer who was created can be fetched", async () => {
      const api = await start();

      const created = await api.create(cafe);

      expect(created).toEqual({ id: expect.any(String), ...cafe });
      expect(await api.get(created.id)).toEqual(created);
    });

    test("the same details get a new id each time", async () => {
      const api = await start();

      const first = await api.create(cafe);
      const second = await api.create(cafe);

      expect(second.id).not.toBe(first.id);
    });

    test("an update replaces one customer's details", async () => {
      const api = await start();
      const first = await api.create(cafe);
      const second = await api.create(cafe);

      await api.update({ id: first.id, ...deli });

      expect(await api.get(first.id)).toEqual({ id: first.id, ...deli });
      expect(await api.get(second.id)).toEqual({ id: second.id, ...cafe });
    });

    test("an unknown id can be neither updated nor fetched", async () => {
      const api = await start();
      const stranger = { id: "no-such-id", ...cafe };

      await expect(api.update(stranger)).rejects.toThrow(NotFoundError);
      await expect(api.get(stranger.id)).rejects.toThrow(NotFoundError);
    });

    test("changing a customer that was handed out stores nothing", async () => {
      const api = await start();
      const created = await api.create(cafe);
      const fetched = await api.get(created.id);

      Reflect.set(created, "name", deli.name);
      Reflect.set(fetched, "email", deli.email);

      expect(await api.get(created.id)).toEqual({ id: created.id, ...cafe });
    });

    test("changing a customer after an update stores nothing", async () => {
      const api = await start();
      const { id } = await api.create(cafe);
      const sent = { id, ...deli };
      await api.update(sent);

      sent.name = cafe.name;

      expect(await api.get(id)).toEqual({ id, ...deli });
    });

    test("a new customer cannot be called Null", async () => {
      const api = await start();

      const creating = api.create({ ...cafe, name: "Null" });

      await expect(creating).rejects.toThrow(RefusedError);
    });

    test.each(["null", "NULL", "nUlL"])(
      "%s is refused too, whatever its capitals",
      async (name) => {
        const api = await start();

        const creating = api.create({ ...cafe, name });

        await expect(creating).rejects.toThrow(RefusedError);
      },
    );

    test.each(["Null", "null", "NULL", "nUlL"])(
      "%s is refused in an update, which changes nothing",
      async (name) => {
        const api = await start();
        const { id } = await api.create(cafe);
        const renamed = { id, name, email: deli.email };

        await expect(api.update(renamed)).rejects.toThrow(RefusedError);

        expect(await api.get(id)).toEqual({ id, ...cafe });
      },
    );

    test.each(["Nullarbor Cafe", "Cafe Null"])(
      "%s is accepted",
      async (name) => {
        const api = await start();

        expect(await api.create({ ...cafe, name })).toMatchObject({ name });
      },
    );

    test.each(["Nullarbor Cafe", "Cafe Null"])(
      "%s is accepted in an update",
      async (name) => {
        const api = await start();
        const { id } = await api.create(cafe);

        await api.update({ id, ...cafe, name });

        expect(await api.get(id)).toEqual({ id, ...cafe, name });
      },
    );
  });
}
