import { expect, test } from "vitest";
import { serve } from "./serve.ts";
import { createService } from "./service.ts";

const openDesk = () => serve(createService({ token: "puffin" }), "puffin");

test("logging an item answers with the item, and where it is", async () => {
  const send = await openDesk();

  const logged = await send("POST", "/items", { description: "Red scarf" });

  expect(logged.status).toBe(201);
  expect(logged.headers.location).toMatch(/^\/items\/[\w-]+$/);
  expect(logged.body).toEqual({
    id: logged.headers.location.slice("/items/".length),
    description: "Red scarf",
  });
});

test("an item can be looked up, exactly as it was typed", async () => {
  const send = await openDesk();
  const description = " Zoë's flask ";
  const logged = await send("POST", "/items", { description });

  const found = await send("GET", logged.headers.location);

  expect(found.status).toBe(200);
  expect(found.body).toEqual(logged.body);
  expect(found.body).toMatchObject({ description });
});

test("each item has an id of its own, even if they look alike", async () => {
  const send = await openDesk();
  const first = await send("POST", "/items", { description: "Glove" });
  const second = await send("POST", "/items", { description: "Glove" });

  expect(second.headers.location).not.toBe(first.headers.location);
  for (const { headers, body } of [first, second]) {
    expect((await send("GET", headers.location)).body).toEqual(body);
  }
});

test("an id that was never given out gets 404", async () => {
  const send = await openDesk();
  await send("POST", "/items", { description: "Glove" });

  expect((await send("GET", "/items/no-such-id")).status).toBe(404);
});

test("two services share nothing", async () => {
  const [here, there] = [await openDesk(), await openDesk()];
  const logged = await there("POST", "/items", { description: "Glove" });

  expect((await here("GET", logged.headers.location)).status).toBe(404);
});
