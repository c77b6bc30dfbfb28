import { expect, test } from "vitest";
import { serve } from "./serve.ts";
import { createService } from "./service.ts";

const openDesk = () => serve(createService({ token: "puffin" }), "puffin");

const glove = { description: "Glove" };

test("nothing can be logged with no token", async () => {
  const send = await openDesk();

  const refused = await send("POST", "/items", glove, {});

  expect(refused.status).toBe(401);
  expect(refused.headers["www-authenticate"]).toBe("Bearer");
});

test("nothing can be looked up with no token", async () => {
  const send = await openDesk();
  const { location } = (await send("POST", "/items", glove)).headers;

  const refused = await send("GET", location, undefined, {});

  expect(refused.status).toBe(401);
  expect(JSON.stringify(refused.body)).not.toContain("Glove");
});

test("a token that is nearly right will not do", async () => {
  const send = await openDesk();

  for (const authorization of ["Bearer muffin", "Bearer puffins", "puffin"]) {
    const { status } = await send("POST", "/items", glove, { authorization });

    expect(status, authorization).toBe(401);
  }
});

test("a body that is not JSON gets 400", async () => {
  const send = await openDesk();

  expect((await send("POST", "/items", '{"descr')).status).toBe(400);
});

test("a body with no proper description gets 400", async () => {
  const send = await openDesk();
  const bodies = [{}, { description: 7 }, { description: "  " }, null, 7];

  for (const body of bodies) {
    const { status } = await send("POST", "/items", body);

    expect(status, JSON.stringify(body)).toBe(400);
  }
});

test("other fields are ignored, even an id", async () => {
  const send = await openDesk();

  const logged = await send("POST", "/items", {
    ...glove,
    id: "mine",
    deck: 2,
  });

  expect(logged.body).toEqual({ ...glove, id: expect.any(String) });
  expect(logged.body).not.toMatchObject({ id: "mine" });
});

test("the token comes first, before a bad body or an unknown id", async () => {
  const send = await openDesk();

  expect((await send("POST", "/items", "{", {})).status).toBe(401);
  expect((await send("GET", "/items/none", undefined, {})).status).toBe(401);
});
