import { expect, test } from "vitest";
import { checkFeed } from "./health.ts";
import { createMux, type Mux } from "./mux.ts";
import { feedXml, serve } from "./testing.ts";

/** A mux in which each key answers with its own name. */
function muxWith(...keys: string[]): Mux {
  const mux = createMux();
  for (const key of keys) mux.add(key, () => new Response(key));
  return mux;
}

async function get(mux: Mux, path: string): Promise<Response> {
  return mux.handle(new Request(`http://podcasts.test${path}`));
}

test.each(["gone", "slow"])("/%s goes to its own handler", async (key) => {
  const response = await get(muxWith("gone", "slow"), `/${key}`);

  expect(await response.text()).toBe(key);
});

test.each([
  ["/gone/feed.xml", "gone"],
  ["/gone?member=7", "gone"],
  ["/slow/gone", "slow"],
])("%s goes by its first segment, %s", async (path, key) => {
  const response = await get(muxWith("gone", "slow"), path);

  expect(await response.text()).toBe(key);
});

test("one server plays two cases at once", async ({ onTestFinished }) => {
  const mux = createMux();
  const url = await serve(onTestFinished, (request) => mux.handle(request));
  mux.add("fine", () => new Response(feedXml("Tide Tables")));
  mux.add("gone", () => new Response(null, { status: 410 }));

  const results = await Promise.all([
    checkFeed(`${url}/fine/feed.xml`),
    checkFeed(`${url}/gone/feed.xml`),
  ]);

  expect(results).toEqual(["ok", "gone"]);
});

test("the handler gets the request as it was sent", async () => {
  const mux = createMux();
  mux.add("echo", async (request) =>
    Response.json([request.method, request.url, await request.text()]),
  );
  const url = "http://podcasts.test/echo/plays?member=7";

  const response = await mux.handle(
    new Request(url, { method: "POST", body: "hello" }),
  );

  expect(await response.json()).toEqual(["POST", url, "hello"]);
});

test.each(["/lost", "/", "/constructor"])(
  "%s has no case: 501",
  async (path) => {
    const response = await get(muxWith("gone"), path);

    expect(response.status).toBe(501);
  },
);

test("a key matches in full, so /gone-2 is not gone", async () => {
  const response = await get(muxWith("gone"), "/gone-2");

  expect(response.status).toBe(501);
});

test("a key matches in full, even if it begins with another", async () => {
  const response = await get(muxWith("gone", "gone-2"), "/gone-2/feed.xml");

  expect(await response.text()).toBe("gone-2");
});

test("a key cannot be taken twice", async () => {
  const mux = muxWith("gone");

  expect(() => mux.add("gone", () => new Response("usurper"))).toThrow();

  const response = await get(mux, "/gone");
  expect(await response.text()).toBe("gone");
});

test("the key constructor is not taken already", async () => {
  const response = await get(muxWith("constructor"), "/constructor");

  expect(await response.text()).toBe("constructor");
});

test("a new mux is empty, whatever others hold", async () => {
  muxWith("elsewhere");

  const response = await get(createMux(), "/elsewhere");

  expect(response.status).toBe(501);
});
