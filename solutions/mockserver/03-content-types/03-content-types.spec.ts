import { expect, test } from "vitest";
import { requestTo } from "./request-to.ts";
import { content, html, json, xml } from "./responses.ts";

test.each([
  { type: "text/csv", make: () => content(202, "text/csv", "<p>hi</p>") },
  { type: "application/xml", make: () => xml(202, "<p>hi</p>") },
  { type: "text/html", make: () => html(202, "<p>hi</p>") },
])("text is sent unchanged as $type", async ({ type, make }) => {
  const response = await make()(requestTo("/"));

  expect(response.status).toBe(202);
  expect(response.headers.get("content-type")).toBe(type);
  expect(await response.text()).toBe("<p>hi</p>");
});

test.each([{ id: 7 }, "a string", null])(
  "%j is sent as JSON",
  async (value) => {
    const response = await json(201, value)(requestTo("/"));

    expect(response.status).toBe(201);
    expect(response.headers.get("content-type")).toBe("application/json");
    expect(await response.json()).toEqual(value);
  },
);

test.each([
  { name: "content", make: () => content(200, "text/csv", "7") },
  { name: "json", make: () => json(200, 7) },
  { name: "xml", make: () => xml(200, "7") },
  { name: "html", make: () => html(200, "7") },
])("$name can answer a second request", async ({ make }) => {
  const handler = make();
  await (await handler(requestTo("/"))).text();

  const second = await handler(requestTo("/"));

  expect(await second.text()).toBe("7");
});
