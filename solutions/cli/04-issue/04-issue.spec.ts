import { expect, test } from "vitest";
import { runIssue } from "./run-issue.ts";
import { serve } from "./serve.ts";

const issue = { number: 42, url: "https://tracker.invalid/t/42" };
const created = () => Response.json(issue, { status: 201 });

test("the title and body are posted to the tracker", async () => {
  const { url, received } = await serve(created);

  await runIssue(["--tracker", url, "--body", "Very.", "Slow"]);

  expect(received.map(({ body }) => JSON.parse(body))).toEqual([
    { title: "Slow", body: "Very." },
  ]);
});

test("the new issue is printed, and the command succeeds", async () => {
  const { url } = await serve(created);

  expect(await runIssue(["--tracker", url, "Slow"])).toEqual({
    code: 0,
    stdout: "Created #42: https://tracker.invalid/t/42\n",
    stderr: "",
  });
});

test("the line holds whatever the tracker answered", async () => {
  const other = { number: 7, url: "https://tracker.invalid/shop/seven" };
  const { url } = await serve(() => Response.json(other, { status: 201 }));

  const { stdout } = await runIssue(["--tracker", url, "Slow"]);

  expect(stdout).toBe("Created #7: https://tracker.invalid/shop/seven\n");
});

test("the tracker can be named in the environment", async () => {
  const { url, received } = await serve(created);

  const { code } = await runIssue(["Slow"], { KATA_TRACKER: url });

  expect(code).toBe(0);
  expect(received).toHaveLength(1);
});

test("a usage error sends nothing", async () => {
  const { url, received } = await serve(created);

  const { code, stdout, stderr } = await runIssue(["--tracker", url]);

  expect(code).toBe(2);
  expect(stdout).toBe("");
  expect(stderr).not.toBe("");
  expect(received).toEqual([]);
});
