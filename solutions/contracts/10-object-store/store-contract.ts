import { describe, expect, test } from "vitest";
import type { ObjectStore } from "./object-store.ts";

export function storeContract(
  name: string,
  start: () => Promise<ObjectStore>,
): void {
  describe(name, () => {
    test("get gives the body that was put last", async () => {
      const store = await start();

      await store.put("menu", "soup of the day");
      await store.put("menu", "crêpes");
      await store.put("invoice", "ten pounds");

      expect(await store.get("menu")).toBe("crêpes");
    });

    test("get gives an empty body like any other", async () => {
      const store = await start();

      await store.put("menu", "");

      expect(await store.get("menu")).toBe("");
    });

    test("get gives undefined for a missing key", async () => {
      const store = await start();

      expect(await store.get("menu")).toBeUndefined();
    });

    test("a new store lists nothing", async () => {
      const store = await start();

      expect(await store.list("")).toEqual([]);
    });

    test("every key is listed, in the order of a plain sort", async () => {
      const store = await start();
      for (const key of ["menu", "Wine", "invoice"]) {
        await store.put(key, "soup");
      }

      expect(await store.list("")).toEqual(["Wine", "invoice", "menu"]);
    });

    test("list gives only the keys that start with a prefix", async () => {
      const store = await start();
      for (const key of ["menus", "oldmenu", "invoice", "menu"]) {
        await store.put(key, "soup");
      }

      expect(await store.list("menu")).toEqual(["menu", "menus"]);
    });

    test("delete removes one object", async () => {
      const store = await start();
      await store.put("menu", "soup");
      await store.put("menus", "stew");

      await store.delete("menu");

      expect(await store.get("menu")).toBeUndefined();
      expect(await store.list("")).toEqual(["menus"]);
    });

    test("deleting a missing key is not an error", async () => {
      const store = await start();

      await expect(store.delete("menu")).resolves.toBeUndefined();
    });

    test("a slash is just a character to list", async () => {
      const store = await start();
      for (const key of ["menu/b", "old/menu", "menus", "menu/a", "menu/C"]) {
        await store.put(key, "soup");
      }

      const keys = await store.list("menu");

      expect(keys).toEqual(["menu/C", "menu/a", "menu/b", "menus"]);
    });

    test("a slash is just a character to delete", async () => {
      const store = await start();
      await store.put("menu", "soup");
      await store.put("menu/monday", "stew");

      await store.delete("menu");

      expect(await store.get("menu")).toBeUndefined();
      expect(await store.list("")).toEqual(["menu/monday"]);
    });

    test.each([
      { kind: "two dots", key: ".." },
      { kind: "a name that every object has", key: "__proto__" },
      { kind: "100 bytes long", key: "é".repeat(50) },
    ])("a key may be $kind", async ({ key }) => {
      const store = await start();

      await store.put(key, "soup");

      expect(await store.get(key)).toBe("soup");
      expect(await store.list("")).toEqual([key]);
    });

    test("keys that look alike are different objects", async () => {
      const store = await start();
      const keys = ["menu", "Menu", "menu/é", "menu-é", "menu_é"];

      for (const key of keys) await store.put(key, `the body of ${key}`);

      expect(await store.list("")).toEqual(keys.toSorted());
      for (const key of keys) {
        expect(await store.get(key)).toBe(`the body of ${key}`);
      }
    });
  });
}
