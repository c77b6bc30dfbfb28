import { existsSync } from "node:fs";
import { join } from "node:path";
import { must, same } from "kata/checks";
import { main } from "./backup.ts";
import { complains, mentions } from "./outcome.check.ts";
import { inSandbox } from "./sandbox.check.ts";

async function accepts(box, args, cwd) {
  const { code } = await box.run(main, args, cwd);
  same(code, 0, "It exits with the wrong code.");
}

async function refuses(box, args, cwd) {
  const outcome = await box.run(main, args, cwd);
  complains(outcome, 1);
  must(!existsSync(join(cwd, "b.tar.gz")), "It leaves an archive behind.");
  return outcome;
}

async function refusesByName(box, name, cwd) {
  const outcome = await refuses(box, [name, "b.tar.gz"], cwd);
  mentions(outcome, name, "the name as it was typed");
}

inSandbox(1, [[]], async (box) => {
  const repo = box.repo("shop");
  for (const args of [[], [".", "b.tar.gz", ""], [".", "a", "b", "c"]]) {
    complains(await box.run(main, args, repo), 2);
  }
});

inSandbox(2, [[]], async (box) => {
  const photos = box.folder("My $& photos", "photos");
  box.file("notes.txt", "tea");
  for (const name of ["./My $& photos/", photos, "notes.txt"]) {
    await refusesByName(box, name, box.root);
  }
  box.folder("fake/.git");
  await refusesByName(box, "fake", box.root);
});

inSandbox(2, [[]], async (box) => {
  const repo = box.repo("shop");
  box.folder("shop-photos");
  for (const name of ["../shop-photos", "./no/such/"]) {
    await refusesByName(box, name, repo);
  }
});

// Once step 9 is done, each yes costs a whole backup. So there are few of them.

inSandbox(3, [[]], async (box) => {
  box.repo("мой shop");
  box.folder("мой shop/a/b");
  await accepts(
    box,
    ["../мой shop/a/b/", "backup"],
    box.folder("desk", "desk"),
  );
  await accepts(box, ["мой shop/.git", "b.tar.gz"], box.root);
});

inSandbox(4, [[]], async (box) => {
  box.git(box.root, "init", "--bare", "my shop.git");
  box.spoilProcessEnv();
  await accepts(
    box,
    [join(box.root, "my shop.git/refs"), "b.tar.gz"],
    box.root,
  );
});

inSandbox(5, [[]], async (box) => {
  box.repo("shop");
  await refuses(box, ["shop"], box.root);
  await refuses(box, ["shop/b.tar.gz"], box.root);
});
