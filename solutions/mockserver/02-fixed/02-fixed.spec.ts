import { expect, test } from "vitest";
import { requestTo } from "./request-to.ts";
import { fixed } from "./responses.ts";

test("a fixed handler answers with its status", async () => {
  const response = await fixed(404, "no such parcel")(requestTo("/parcels/7"));

  expect(response.status).toBe(404);
});

test("a fixed handler answers with its body", async () => {
  const response = await fixed(404, "no such parcel")(requestTo("/parcels/7"));

  expect(await response.text()).toBe("no such parcel");
});

test("every request gets a body that it can read", async () => {
  const handler = fixed(200, "hello");

  const first = await handler(requestTo("/one"));
  expect(await first.text()).toBe("hello");

  const second = await handler(requestTo("/two", { method: "POST" }));
  expect(await second.text()).toBe("hello");
});

test.each([204, 503])("a %i can have no body", async (status) => {
  const response = await fixed(status)(requestTo("/"));

  expect(response.status).toBe(status);
  expect(await response.text()).toBe("");
});
