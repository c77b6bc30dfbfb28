import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { must, same, say } from "kata/checks";
import { main } from "./backup.ts";
import { complains } from "./outcome.check.ts";
import { inSandbox } from "./sandbox.check.ts";
import { pack, unpack } from "./tar.ts";

const REFS = ["for-each-ref", "--format=%(refname) %(objectname:short)"];

async function backUp(box, args, cwd = box.root) {
  const { code } = await box.run(main, args, cwd);
  same(code, 0, "It exits with the wrong code.");
}

function restore(box, name = "b.tar.gz") {
  const archive = join(box.root, name);
  say`const restored = restore(box, ${box.spell(archive)});`;
  must(existsSync(archive), "There is no such file.");
  const bytes = readFileSync(archive);
  must(!bytes.includes("last week's"), "It does not replace that file.");
  const restored = box.quietly.folder("restored");
  unpack(gunzipSync(bytes), restored);
  return restored;
}

function commitsIn(box, folder) {
  const log = box.quietly.git(folder, "log", "--all", "--format=%s");
  return log.split("\n").sort();
}

function leavesNothing(box) {
  must(readdirSync(box.temp).length === 0, "It leaves something in box.temp.");
}

// Each backup starts several programs, so each case tries a few things at once.

inSandbox(3, [[]], async (box) => {
  const other = box.repo("other", "other");
  box.commit(box.repo("shop"), "Open");
  box.folder("shop/src");
  box.file("shop/src/notes.txt", "tea");
  box.folder("My safe");
  box.file("My safe/Monday", "last week's");
  await backUp(box, ["../shop/src", "../My safe/Monday"], other);
  const restored = restore(box, "My safe/Monday");
  const names = readdirSync(restored, { recursive: true });
  must(names.includes("HEAD"), "It has no HEAD at the top.");
  must(!names.join().includes("notes.txt"), "It holds a working file.");
  same(commitsIn(box, restored), ["Open"], "It holds the wrong commits.");
});

inSandbox("is a folder rolled into one run of bytes", [[]], (box) => {
  const folder = box.quietly.folder("shop");
  const restored = box.quietly.folder("restored");
  const files = [0, 1, 511, 512, 513, 70_000].map((size) => ({
    name: `.é ${size}`,
    bytes: Buffer.alloc(size, Buffer.of(0, 255, 13, 10, 128)),
  }));
  say('// In folder: an empty folder "a/b", and files named like ".é 512",');
  say("// holding 0, 1, 511, 512, 513 and 70,000 bytes that are not text.");
  mkdirSync(join(folder, "a/b"), { recursive: true });
  for (const { name, bytes } of files) writeFileSync(join(folder, name), bytes);
  say("unpack(pack(folder), restored);");
  unpack(pack(folder), restored);
  for (const { name, bytes } of files) {
    must(existsSync(join(restored, name)), `It loses "${name}".`);
    const kept = readFileSync(join(restored, name));
    must(kept.equals(bytes), `It changes "${name}".`);
  }
  must(existsSync(join(restored, "a/b")), "It loses the empty folder.");
});

inSandbox(4, [[]], async (box) => {
  const repo = box.repo("shop");
  box.commit(repo, "Open");
  box.git(repo, "switch", "--detach");
  box.commit(repo, "Fetched");
  box.git(repo, "update-ref", "refs/remotes/origin/sale", "HEAD");
  box.git(repo, "switch", "--detach", "main");
  box.commit(repo, "Idea");
  await backUp(
    box,
    [join(box.root, "Tuesday")],
    box.folder("shop/a/b", "deep"),
  );
  const commits = commitsIn(box, restore(box, "Tuesday"));
  say('box.git(restored, "log", "--all", "--format=%s");');
  same(commits, ["Fetched", "Idea", "Open"], "It loses a commit.");
});

inSandbox(5, [[]], async (box) => {
  const repo = box.repo("shop");
  box.commit(repo, "Open");
  box.git(repo, "tag", "--message", "First", "v1");
  box.git(repo, "repack", "-d");
  box.git(repo, "pack-refs", "--all");
  box.git(repo, "branch", "logs/hooks/config/index/café");
  const refs = box.quietly.git(repo, ...REFS);
  await backUp(box, ["shop", "b.tar.gz"]);
  say("await rm(repo, { recursive: true, force: true });");
  await rm(repo, { recursive: true, force: true, maxRetries: 3 });
  const restored = restore(box);
  say('box.git(restored, "for-each-ref");');
  same(box.quietly.git(restored, ...REFS), refs);
});

inSandbox(6, [[]], async (box) => {
  box.repo("shop");
  box.folder("taken");
  box.file("taken/notes.txt", "tea");
  const args = ["shop", "taken/notes.txt/b.tar.gz"];
  complains(await box.run(main, args, box.root), 1);
});

inSandbox(7, [[]], async (box) => {
  for (const args of [[], ["no-such-folder", "b.tar.gz"]]) {
    await box.run(main, args, box.root);
    leavesNothing(box);
  }
});

inSandbox(7, [[]], async (box) => {
  const repo = box.repo("shop");
  say("// A name that is too long for pack, so the backup may fail.");
  say('writeFileSync(join(repo, ".git/objects", "a".repeat(100)), "");');
  writeFileSync(join(repo, ".git/objects", "a".repeat(100)), "");
  const outcome = await box.run(main, ["shop", "b.tar.gz"], box.root);
  leavesNothing(box);
  if (outcome.code === 0) restore(box);
  else complains(outcome, 1);
});
