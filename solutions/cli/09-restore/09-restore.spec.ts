import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { main } from "./backup.ts";
import { type Sandbox, sandbox } from "./sandbox.ts";
import { unpack } from "./tar.ts";

function restore(box: Sandbox, archive: string): string {
  const restored = box.folder("restored");
  unpack(gunzipSync(readFileSync(archive)), restored);
  return restored;
}

function historyOf(box: Sandbox, repo: string) {
  return {
    refs: box.git(repo, "for-each-ref", "refs/heads", "refs/tags"),
    commits: box.git(repo, "rev-list", "--all").split("\n").sort(),
  };
}

test("the archive restores to the same branches, tags and commits", async () => {
  const box = sandbox();
  const repo = box.repo("shop");
  box.commit(repo, "Open the shop");
  box.commit(repo, "Paint the door");
  box.git(repo, "tag", "v1");
  box.git(repo, "switch", "--create", "sale");
  box.commit(repo, "Halve the prices");

  const { code } = await box.run(main, ["shop", "b.tar.gz"], box.root);

  expect(code).toBe(0);
  const restored = restore(box, join(box.root, "b.tar.gz"));
  expect(historyOf(box, restored)).toEqual(historyOf(box, repo));
  expect(readdirSync(box.temp)).toEqual([]);
});

test("a backup made from deep inside holds the committed files", async () => {
  const box = sandbox();
  const repo = box.repo("shop");
  writeFileSync(join(repo, "prices.txt"), "tea: 3");
  box.git(repo, "add", "prices.txt");
  box.git(repo, "commit", "--message", "Price the tea");
  const archive = join(box.root, "b.tar.gz");

  await box.run(main, [archive], box.folder("shop/src"));

  const restored = restore(box, archive);
  expect(box.git(restored, "show", "main:prices.txt")).toBe("tea: 3");
});

test("an archive that cannot be written is a failure, with no litter", async () => {
  const box = sandbox();
  box.commit(box.repo("shop"), "Open the shop");
  box.folder("taken");

  const { code, stderr } = await box.run(main, ["shop", "taken"], box.root);

  expect(code).toBe(1);
  expect(stderr).not.toBe("");
  expect(readdirSync(box.temp)).toEqual([]);
});
