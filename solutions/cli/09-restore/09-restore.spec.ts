import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { main } from "./backup.ts";
import { type Sandbox, sandbox } from "./sandbox.ts";
import { pack, unpack } from "./tar.ts";

function restore(box: Sandbox, archive: string): string {
  const restored = box.folder("restored");
  unpack(gunzipSync(readFileSync(archive)), restored);
  return restored;
}

function commitsIn(box: Sandbox, repo: string): string[] {
  return box.git(repo, "rev-list", "--all").split("\n").sort();
}

function refsIn(box: Sandbox, repo: string): string {
  return box.git(repo, "for-each-ref", "refs/heads", "refs/tags");
}

function commitPrices(box: Sandbox, repo: string): void {
  writeFileSync(join(repo, "prices.txt"), "tea: 3");
  box.git(repo, "add", "prices.txt");
  box.git(repo, "commit", "--message", "Price the tea");
}

test("a file is written where the last argument says", async () => {
  const box = sandbox();
  box.repo("shop");

  const { code } = await box.run(main, ["shop", "b.tar.gz"], box.root);

  expect(code).toBe(0);
  expect(existsSync(join(box.root, "b.tar.gz"))).toBe(true);
});

test("a file is written in the working folder, given one argument", async () => {
  const box = sandbox();
  box.repo("shop");
  const inside = box.folder("shop/src");

  await box.run(main, ["monday.tar.gz"], inside);

  expect(existsSync(join(inside, "monday.tar.gz"))).toBe(true);
});

test("a file is written over one that is there already", async () => {
  const box = sandbox();
  box.repo("shop");
  const archive = join(box.root, "b.tar.gz");
  writeFileSync(archive, "old");

  await box.run(main, ["shop", "b.tar.gz"], box.root);

  expect(readFileSync(archive, "utf8")).not.toBe("old");
});

test("the archive can be named by an absolute path", async () => {
  const box = sandbox();
  box.repo("shop");
  const archive = join(box.folder("safe place"), "b.tar.gz");

  const { code } = await box.run(main, ["shop", archive], box.root);

  expect(code).toBe(0);
  expect(existsSync(archive)).toBe(true);
});

test("the file is a gzipped tar of what .git holds", async () => {
  const box = sandbox();
  commitPrices(box, box.repo("shop"));

  await box.run(main, ["shop", "b.tar.gz"], box.root);

  const names = readdirSync(restore(box, join(box.root, "b.tar.gz")));
  expect(names).toContain("HEAD");
  expect(names).not.toContain("prices.txt");
});

// A round trip cannot see a mistake that pack and unpack share, so these hold
// tar.ts to the format that other archive programs read.

test("pack lays a file out as the ustar format says", () => {
  const folder = sandbox().folder("shop");
  writeFileSync(join(folder, "prices.txt"), "tea: 3");

  const tar = pack(folder);

  const text = (at: number, length: number) =>
    tar.toString("utf8", at, at + length).split("\0")[0];
  const octal = (at: number, length: number) =>
    Number.parseInt(text(at, length), 8);
  const header = Buffer.from(tar.subarray(0, 512)).fill(" ", 148, 156);
  expect(text(0, 100)).toBe("prices.txt");
  expect(text(100, 8)).toBe("0000644");
  expect([text(108, 8), text(116, 8)]).toEqual(["0000000", "0000000"]);
  expect(octal(124, 12)).toBe(6);
  expect(Math.abs(octal(136, 12) - Date.now() / 1000)).toBeLessThan(60);
  expect(octal(148, 8)).toBe(header.reduce((sum, byte) => sum + byte));
  expect(text(156, 1)).toBe("0");
  expect(text(257, 6)).toBe("ustar");
  expect(text(512, 512)).toBe("tea: 3");
  expect(tar.subarray(1024)).toEqual(Buffer.alloc(1024));
});

test("pack takes a name of 100 bytes, and refuses a longer one", () => {
  const folder = sandbox().folder("shop");

  writeFileSync(join(folder, "a".repeat(100)), "");
  expect(() => pack(folder)).not.toThrow();

  writeFileSync(join(folder, "b".repeat(101)), "");
  expect(() => pack(folder)).toThrow(RangeError);
});

test("unpack refuses what is not a tar archive", () => {
  const folder = sandbox().folder("restored");

  expect(() => unpack(Buffer.from("tea: 3"), folder)).toThrow("not a tar");
});

test("unpack writes nothing outside its folder", () => {
  const box = sandbox();
  const folder = box.folder("shop");
  writeFileSync(join(folder, "a"), "tea: 3");
  const tar = pack(folder);
  tar.write("../stray");

  expect(() => unpack(tar, folder)).toThrow("outside");

  expect(readdirSync(box.root)).toEqual(["shop"]);
});

test("the archive restores to the same commits", async () => {
  const box = sandbox();
  const repo = box.repo("shop");
  box.commit(repo, "Open the shop");
  box.commit(repo, "Paint the door");

  await box.run(main, ["shop", "b.tar.gz"], box.root);

  const restored = restore(box, join(box.root, "b.tar.gz"));
  expect(commitsIn(box, restored)).toEqual(commitsIn(box, repo));
});

test("a backup made from deep inside outlives the repository", async () => {
  const box = sandbox();
  const repo = box.repo("shop");
  commitPrices(box, repo);

  await box.run(main, ["../../b.tar.gz"], box.folder("shop/src"));
  await rm(repo, { recursive: true, force: true, maxRetries: 3 });

  const restored = restore(box, join(box.root, "b.tar.gz"));
  expect(box.git(restored, "show", "main:prices.txt")).toBe("tea: 3");
});

test("the archive restores to the same branches and tags", async () => {
  const box = sandbox();
  const repo = box.repo("shop");
  box.commit(repo, "Open the shop");
  box.git(repo, "tag", "v1");
  box.git(repo, "switch", "--create", "sale");
  box.commit(repo, "Halve the prices");

  await box.run(main, ["shop", "b.tar.gz"], box.root);

  const restored = restore(box, join(box.root, "b.tar.gz"));
  expect(refsIn(box, restored)).toBe(refsIn(box, repo));
  expect(commitsIn(box, restored)).toEqual(commitsIn(box, repo));
});

test("an archive that cannot be written is a failure", async () => {
  const box = sandbox();
  box.repo("shop");
  box.folder("taken");

  const { code, stderr } = await box.run(main, ["shop", "taken"], box.root);

  expect(code).toBe(1);
  expect(stderr).not.toBe("");
});

test.each([
  ["a success", "b.tar.gz"],
  ["a failure", "taken"],
])("%s leaves no litter", async (_ending, archive) => {
  const box = sandbox();
  box.repo("shop");
  box.folder("taken");

  await box.run(main, ["shop", archive], box.root);

  expect(readdirSync(box.temp)).toEqual([]);
});
