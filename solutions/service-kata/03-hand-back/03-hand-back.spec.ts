import { expect, test } from "vitest";
import { type Send, serve } from "./serve.ts";
import { createService } from "./service.ts";

const openDesk = () => serve(createService({ token: "puffin" }), "puffin");

async function log(send: Send, description: string) {
  const { headers, body } = await send("POST", "/items", { description });
  return { path: headers.location, item: body };
}

test("the list starts empty", async () => {
  const send = await openDesk();

  expect(await send("GET", "/items")).toMatchObject({ status: 200, body: [] });
});

test("the list has the oldest first", async () => {
  const send = await openDesk();
  const scarf = await log(send, "Scarf");
  const glove = await log(send, "Glove");

  expect((await send("GET", "/items")).body).toEqual([scarf.item, glove.item]);
});

test("handing back an item leaves only the others waiting", async () => {
  const send = await openDesk();
  const scarf = await log(send, "Scarf");
  const glove = await log(send, "Glove");

  expect((await send("DELETE", glove.path)).status).toBe(204);
  expect((await send("GET", "/items")).body).toEqual([scarf.item]);
});

test("an item that has gone home gets 410 for good", async () => {
  const send = await openDesk();
  const { path } = await log(send, "Scarf");
  await send("DELETE", path);
  const glove = await log(send, "Glove");

  expect(glove.path).not.toBe(path);
  expect((await send("GET", path)).status).toBe(410);
  expect((await send("DELETE", path)).status).toBe(410);
});

test("an id that was never given out cannot be handed back", async () => {
  const send = await openDesk();

  expect((await send("DELETE", "/items/none")).status).toBe(404);
  expect((await send("GET", "/items/none")).status).toBe(404);
});

test("a request that is refused changes nothing", async () => {
  const send = await openDesk();
  const { path, item } = await log(send, "Scarf");

  await send("POST", "/items", { description: "" });
  await send("POST", "/items", { description: "Glove" }, {});

  expect((await send("DELETE", path, undefined, {})).status).toBe(401);
  expect((await send("GET", "/items")).body).toEqual([item]);
});

test("any other path gets 404", async () => {
  const send = await openDesk();
  const { path } = await log(send, "Scarf");

  for (const other of [
    "/boats",
    "/old/items",
    `/old${path}`,
    `${path}/owner`,
  ]) {
    expect((await send("GET", other)).status, other).toBe(404);
  }
});

test("any other method gets 405", async () => {
  const send = await openDesk();
  const { path } = await log(send, "Scarf");

  expect((await send("DELETE", "/items")).status).toBe(405);
  expect((await send("POST", path, { description: "Hat" })).status).toBe(405);
});
