import { expect, test } from "vitest";
import { type Send, serve } from "./serve.ts";
import { createService } from "./service.ts";

class FakeStore {
  readonly #values = new Map<string, string>();
  state: "up" | "full" | "down" = "up";

  async get(key: string): Promise<string | undefined> {
    if (this.state === "down") throw new Error("down");
    return this.#values.get(key);
  }

  async set(key: string, value: string): Promise<void> {
    if (this.state !== "up") throw new Error(this.state);
    this.#values.set(key, value);
  }
}

const openDesk = (store: FakeStore) =>
  serve(createService({ token: "puffin", store }), "puffin");

async function log(send: Send, description: string) {
  const { headers, body } = await send("POST", "/items", { description });
  return { path: headers.location, item: body };
}

test("an item is still there after a restart", async () => {
  const store = new FakeStore();
  const { path, item } = await log(await openDesk(store), "Scarf");

  const restarted = await openDesk(store);

  expect((await restarted("GET", path)).body).toEqual(item);
});

test("the desk carries on after a restart", async () => {
  const store = new FakeStore();
  const send = await openDesk(store);
  const scarf = await log(send, "Scarf");
  const glove = await log(send, "Glove");
  await send("DELETE", glove.path);

  const restarted = await openDesk(store);
  const flask = await log(restarted, "Flask");

  const { body } = await restarted("GET", "/items");
  expect(body).toEqual([scarf.item, flask.item]);
  expect((await restarted("GET", glove.path)).status).toBe(410);
});

test("an item that cannot be saved is not logged", async () => {
  const store = new FakeStore();
  const send = await openDesk(store);
  const { item } = await log(send, "Scarf");

  store.state = "full";
  const { status } = await send("POST", "/items", { description: "Glove" });
  store.state = "up";

  expect(status).toBe(503);
  expect((await send("GET", "/items")).body).toEqual([item]);
});

test("a hand-back that cannot be saved leaves the item waiting", async () => {
  const store = new FakeStore();
  const send = await openDesk(store);
  const { path, item } = await log(send, "Scarf");

  store.state = "full";
  const { status } = await send("DELETE", path);
  store.state = "up";

  expect(status).toBe(503);
  expect((await send("GET", path)).body).toEqual(item);
});

test("a store that cannot be read gets 503, until it is back", async () => {
  const store = new FakeStore();
  const { path, item } = await log(await openDesk(store), "Scarf");

  store.state = "down";
  const restarted = await openDesk(store);
  expect((await restarted("GET", "/items")).status).toBe(503);
  expect((await restarted("GET", path)).status).toBe(503);

  store.state = "up";
  expect((await restarted("GET", "/items")).body).toEqual([item]);
});
