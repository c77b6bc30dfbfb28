import { expect, test } from "vitest";
import { git } from "./git.ts";
import { sandbox } from "./sandbox.ts";

test("git runs in the given folder, and its output comes back", async () => {
  const box = sandbox();
  const repo = box.repo("shop");
  box.commit(repo, "Open the shop");

  const log = await git(["log", "--format=%s"], { cwd: repo, env: box.env });

  expect(log).toBe("Open the shop");
});

test("git gets the given environment", async () => {
  const box = sandbox();
  const env = { ...box.env, GIT_AUTHOR_NAME: "Night Shift" };

  const author = await git(["var", "GIT_AUTHOR_IDENT"], { cwd: box.root, env });

  expect(author).toContain("Night Shift");
});

test("an argument arrives whole, spaces and quotes included", async () => {
  const box = sandbox();
  // Sets a value for this one run, and asks for it back.
  const args = ["-c", 'kata.note=say "good  morning"', "config", "kata.note"];

  const note = await git(args, { cwd: box.root, env: box.env });

  expect(note).toBe('say "good  morning"');
});

test("when git fails, the promise rejects", async () => {
  const box = sandbox();

  const outsideAnyRepository = git(["log"], { cwd: box.root, env: box.env });

  await expect(outsideAnyRepository).rejects.toThrow();
});
