import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { main } from "./backup.ts";
import { sandbox } from "./sandbox.ts";

test.each([{ args: [] }, { args: ["shop", "a.tar.gz", "b.tar.gz"] }])(
  "$args is a usage error",
  async ({ args }) => {
    const box = sandbox();

    const { code, stdout, stderr } = await box.run(main, args, box.root);

    expect(code).toBe(2);
    expect(stdout).toBe("");
    expect(stderr).not.toBe("");
  },
);

test.each(["photos", "no-such-folder"])(
  "%s is not a repository, and is refused by name",
  async (name) => {
    const box = sandbox();
    box.folder("photos");

    const outcome = await box.run(main, [name, "b.tar.gz"], box.root);

    expect(outcome).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining(name),
    });
    expect(existsSync(join(box.root, "b.tar.gz"))).toBe(false);
  },
);

test.each(["shop", "shop/src"])(
  "a repository can be named by a relative path, such as %s",
  async (path) => {
    const box = sandbox();
    box.repo("shop");
    box.folder("shop/src");

    const { code } = await box.run(main, [path, "b.tar.gz"], box.root);

    expect(code).toBe(0);
  },
);

test("a repository can be named by an absolute path", async () => {
  const box = sandbox();
  const repo = box.repo("shop");

  const { code } = await box.run(main, [repo, "b.tar.gz"], box.folder("desk"));

  expect(code).toBe(0);
});

test("with no repository named, the one you are in is used", async () => {
  const box = sandbox();
  box.repo("shop");

  const { code } = await box.run(main, ["b.tar.gz"], box.folder("shop/src"));

  expect(code).toBe(0);
});

test("with no repository named, a plain working folder is refused", async () => {
  const box = sandbox();

  const { code, stderr } = await box.run(main, ["b.tar.gz"], box.root);

  expect(code).toBe(1);
  expect(stderr).not.toBe("");
});
