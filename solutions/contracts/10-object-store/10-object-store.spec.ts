import { readdir } from "node:fs/promises";
import { expect, test } from "vitest";
import { FakeStore } from "./fake-store.ts";
import { FolderStore } from "./folder-store.ts";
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
