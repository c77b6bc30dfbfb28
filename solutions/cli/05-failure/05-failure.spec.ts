import { expect, test } from "vitest";
import { NOT_AN_ADDRESS, runIssue } from "./run-issue.ts";
import { serve, serveHangUp } from "./serve.ts";

function failureAt(address: string) {
  return { code: 1, stdout: "", stderr: expect.stringContaining(address) };
}

test("a tracker that is down is reported", async () => {
  const { url } = await serveHangUp();

  expect(await runIssue(["--tracker", url, "Slow"])).toEqual(failureAt(url));
});

test("a default that is not an address is reported", async () => {
  expect(await runIssue(["Slow"])).toEqual(failureAt(NOT_AN_ADDRESS));
});

test.each([
  { status: 300, reason: "choose one of our other trackers" },
  { status: 422, reason: "the title is too short" },
  { status: 503, reason: "closed for maintenance" },
])("a $status is reported, with its reason", async ({ status, reason }) => {
  const { url } = await serve(() => new Response(reason, { status }));

  const outcome = await runIssue(["--tracker", url, "Slow"]);

  expect(outcome).toEqual(failureAt(url));
  expect(outcome.stderr).toContain(reason);
});

test("an issue that comes with a 200 is no refusal", async () => {
  const issue = { number: 42, url: "https://tracker.invalid/t/42" };
  const { url } = await serve(() => Response.json(issue, { status: 200 }));

  const { code } = await runIssue(["--tracker", url, "Slow"]);

  expect(code).toBe(0);
});

test("an answer that is not JSON is reported", async () => {
  const page = "<h1>Please sign in</h1>";
  const { url } = await serve(() => new Response(page, { status: 201 }));

  expect(await runIssue(["--tracker", url, "Slow"])).toEqual(failureAt(url));
});

test("an issue is accepted, whatever its label", async () => {
  const text = '{ "number": 42, "url": "https://tracker.invalid/t/42" }';
  const { url } = await serve(() => new Response(text, { status: 201 }));

  const { code } = await runIssue(["--tracker", url, "Slow"]);

  expect(code).toBe(0);
});

test.each([
  "null",
  '{ "number": 42 }',
  '{ "number": 42, "url": null }',
  '{ "number": 42, "url": 42 }',
  '{ "number": "42", "url": "https://tracker.invalid/t/42" }',
])("the JSON %s is reported", async (answer) => {
  const { url } = await serve(() => new Response(answer, { status: 201 }));

  expect(await runIssue(["--tracker", url, "Slow"])).toEqual(failureAt(url));
});
