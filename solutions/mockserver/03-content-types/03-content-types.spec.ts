import { expect, test } from "vitest";
import { requestTo } from "./request-to.ts";
import { content, html, json, xml } from "./responses.ts";

test("content sends the status, type and body that it was given", async () => {
  const response = await content(202, "text/csv", "<p>hi</p>")(requestTo("/"));

  expect(response.status).toBe(202);
  expect(response.headers.get("content-type")).toBe("text/csv");
  expect(await response.text()).toBe("<p>hi</p>");
});

test("xml sends its text as application/xml", async () => {
  const response = await xml(202, "<p>hi</p>")(requestTo("/"));

  expect(response.status).toBe(202);
  expect(response.headers.get("content-type")).toBe("application/xml");
  expect(await response.text()).toBe("<p>hi</p>");
});

test("html sends its text as text/html", async () => {
  const response = await html(202, "<p>hi</p>")(requestTo("/"));

  expect(response.status).toBe(202);
  expect(response.headers.get("content-type")).toBe("text/html");
  expect(await response.text()).toBe("<p>hi</p>");
});

test("json sends an object as application/json", async () => {
  const response = await json(201, { id: 7 })(requestTo("/"));

  expect(response.status).toBe(201);
  expect(response.headers.get("content-type")).toBe("application/json");
  expect(await response.json()).toEqual({ id: 7 });
});

test.each(["a string", null])("%j is sent as JSON too", async (value) => {
  const response = await json(201, value)(requestTo("/"));

  expect(response.status).toBe(201);
  expect(response.headers.get("content-type")).toBe("application/json");
  expect(await response.json()).toEqual(value);
});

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
