import { expect, test } from "vitest";
import { serve } from "./serve.ts";
import { createIssue } from "./tracker.ts";

const draft = { title: 'The "Save" button is grey', body: "Since\nMonday." };
const issue = { number: 42, url: "https://tracker.invalid/t/42" };
const created = () => Response.json(issue, { status: 201 });

test("one POST is sent to /issues", async () => {
  const { url, received } = await serve(created);

  await createIssue(url, draft);

  expect(received).toHaveLength(1);
  expect(received[0].method).toBe("POST");
  expect(received[0].path).toBe("/issues");
});

test("the draft is posted as JSON", async () => {
  const { url, received } = await serve(created);

  await createIssue(url, draft);

  expect(JSON.parse(received[0].body)).toEqual(draft);
});

test("the content type says that it is JSON", async () => {
  const { url, received } = await serve(created);

  await createIssue(url, draft);

  expect(received[0].headers["content-type"]).toBe("application/json");
});

test("the tracker's answer comes back as an issue", async () => {
  const { url } = await serve(created);

  expect(await createIssue(url, draft)).toEqual(issue);
});

test.each([
  ["/", "/issues"],
  ["/shop", "/shop/issues"],
  ["/shop/", "/shop/issues"],
])("an address that ends in '%s' posts to %s", async (ending, path) => {
  const { url, received } = await serve(created);

  await createIssue(url + ending, draft);

  expect(received[0].path).toBe(path);
});
