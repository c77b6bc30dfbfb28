import { join } from "node:path";
import { same, say } from "kata/checks";
import { main } from "./prompt.ts";
import { run } from "./run.ts";
import { inSandbox } from "./sandbox.check.ts";

const ALWAYS = "It always exits with 0, and never writes to standard error";

async function prints(box, cwd, stdout) {
  same(await box.run(main, [], cwd), { code: 0, stdout, stderr: "" });
}

function openShop(box) {
  const repo = box.repo("shop");
  box.commit(repo, "Open the shop");
  return repo;
}

inSandbox(1, [[]], async (box) => {
  const repo = openShop(box);
  const odd = "heads/Fix/Café_(v1.2)-$&/HEAD";
  box.git(repo, "switch", "--create", odd);
  await prints(box, repo, `(${odd})\n`);
  const long = "HEAD-detached".repeat(5);
  say('box.git(repo, "switch", "--create", "HEAD-detached".repeat(5));');
  box.quietly.git(repo, "switch", "--create", long);
  await prints(box, repo, `(${long})\n`);
});

inSandbox(1, [[]], async (box) => {
  const repo = openShop(box);
  box.git(repo, "switch", "--create", "v1", "--track", "main");
  box.git(repo, "tag", "v1");
  box.file("shop/notes.txt", "unsaved");
  await prints(box, repo, "(v1)\n");
});

inSandbox(2, [[]], async (box) => {
  const repo = openShop(box);
  await prints(box, box.folder("shop/my src/я/b/c", "deep"), "(main)\n");
  await prints(box, join(repo, ".git"), "(main)\n");
  box.git(repo, "worktree", "add", "-b", "sale", "stall");
  await prints(box, join(repo, "stall"), "(sale)\n");
});

inSandbox(3, [[]], async (box) => {
  const repo = box.repo("shop");
  box.git(repo, "switch", "--create", "fix/login");
  await prints(box, box.folder("shop/src"), "(fix/login)\n");
  box.spoilProcessEnv();
  await prints(box, repo, "(fix/login)\n");
});

inSandbox(4, [[]], async (box) => {
  const repo = openShop(box);
  box.git(repo, "switch", "--detach");
  box.commit(repo, "Try an idea");
  box.git(repo, "tag", "v1");
  await prints(box, box.folder("shop/src"), "(detached)\n");
});

inSandbox(5, [[]], async (box) => {
  await prints(box, box.repo("shop"), "(main)\n");
  await prints(box, box.root, "");
  await prints(box, join(box.root, "no-such-folder"), "");
  box.folder("photos/.git");
  await prints(box, join(box.root, "photos"), "");
});

inSandbox(ALWAYS, [[]], async (box) => {
  const { code, stderr } = await box.run(main, ["--what"], box.root);
  same({ code, stderr }, { code: 0, stderr: "" });
});

inSandbox(ALWAYS, [[]], async (box) => {
  say("// With this PATH, git cannot even start.");
  say("const env = { ...box.env, PATH: box.root };");
  say("await run(main, [], { cwd: box.root, env });");
  const env = { ...box.env, PATH: box.root };
  const outcome = await run(main, [], { cwd: box.root, env });
  same(outcome, { code: 0, stdout: "", stderr: "" });
});
