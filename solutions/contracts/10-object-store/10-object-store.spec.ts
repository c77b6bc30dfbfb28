import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FakeStore } from "./fake-store.ts";
import { FolderStore } from "./folder-store.ts";
import { readIfThere } from "./read-if-there.ts";
import { storeContract } from "./store-contract.ts";
import { tempFolder } from "./temp-folder.ts";

storeContract("a folder", async () => new FolderStore(await tempFolder()));

storeContract("the fake", async () => new FakeStore());

test("a second store on the same folder finds the same objects", async () => {
  const folder = await tempFolder();

  await new FolderStore(folder).put("menu", "soup");

  expect(await new FolderStore(folder).get("menu")).toBe("soup");
  expect(await readdir(folder)).not.toEqual([]);
});

test("no two file names differ only in their capitals", async () => {
  const folder = await tempFolder();
  const store = new FolderStore(folder);

  await store.put("menu", "soup");
  await store.put("Menu", "stew");

  const names = (await readdir(folder)).map((name) => name.toLowerCase());
  expect(names).toEqual([...new Set(names)]);
});

test("readIfThere forgives a missing file, and nothing else", async () => {
  const folder = await tempFolder();

  expect(await readIfThere(join(folder, "missing"))).toBeUndefined();
  await expect(readIfThere(folder)).rejects.toThrow();
});
