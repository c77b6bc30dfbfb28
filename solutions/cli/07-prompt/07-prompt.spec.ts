import { expect, test } from "vitest";
import { main } from "./prompt.ts";
import { sandbox } from "./sandbox.ts";

function printed(stdout: string) {
  return { code: 0, stdout, stderr: "" };
}

test.each(["fix/login", "sale"])(
  "the branch %s is printed whole, in brackets",
  async (branch) => {
    const box = sandbox();
    const repo = box.repo("shop");
    box.commit(repo, "Open the shop");
    box.git(repo, "switch", "--create", branch);

    expect(await box.run(main, [], repo)).toEqual(printed(`(${branch})\n`));
  },
);

test("a folder inside a repository is on its branch", async () => {
  const box = sandbox();
  box.commit(box.repo("shop"), "Open the shop");
  const inside = box.folder("shop/src");

  expect(await box.run(main, [], inside)).toEqual(printed("(main)\n"));
});

test("a repository with no commits has a branch already", async () => {
  const box = sandbox();
  const repo = box.repo("shop");

  expect(await box.run(main, [], repo)).toEqual(printed("(main)\n"));
});

test("being on no branch is called detached", async () => {
  const box = sandbox();
  const repo = box.repo("shop");
  box.commit(repo, "Open the shop");
  box.git(repo, "switch", "--detach");

  expect(await box.run(main, [], repo)).toEqual(printed("(detached)\n"));
});

test("outside a repository, it succeeds in silence", async () => {
  const box = sandbox();

  expect(await box.run(main, [], box.root)).toEqual(printed(""));
});
