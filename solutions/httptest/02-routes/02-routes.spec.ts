import { expect, test } from "vitest";
import { createApi } from "./api.ts";

async function send(method: string, path: string): Promise<Response> {
  const api = createApi([
    { id: "tides", title: "Tide Tables" },
    { id: "moth-hour-2", title: "Moth Hour" },
  ]);
  return api(new Request(`http://podcasts.test${path}`, { method }));
}

test.each([
  ["GET", "/shows", 200],
  ["GET", "/shows?from=home", 200],
  ["GET", "/shows/tides", 200],
  ["GET", "/shows/tides?from=home", 200],
  ["GET", "/shows/owls", 404],
  ["GET", "/shows/tide", 404],
  ["GET", "/shows/tides/extra", 404],
  ["GET", "/showstoppers", 404],
  ["GET", "/old/shows", 404],
  ["GET", "/", 404],
  ["POST", "/shows", 405],
  ["PUT", "/shows", 405],
  ["PATCH", "/shows/tides", 405],
  ["DELETE", "/shows/tides", 405],
])("%s %s answers %i", async (method, path, status) => {
  const response = await send(method, path);

  expect(response.status).toBe(status);
});

test("a show is found by its id", async () => {
  const response = await send("GET", "/shows/moth-hour-2");

  expect(response.headers.get("content-type")).toContain("application/json");
  expect(await response.json()).toEqual({
    id: "moth-hour-2",
    title: "Moth Hour",
  });
});
