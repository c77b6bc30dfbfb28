import { expect, test } from "vitest";
import { DecodeError } from "./errors.ts";
import { listRepos } from "./repos.ts";
import { sample } from "./sample.ts";
import { serve } from "./serve.ts";
import { wireRepo } from "./wire-repo.ts";

async function listFrom(body: string) {
  return listRepos(await serve(() => new Response(body)), "tea-room");
}

/** A good item, followed by one with these changes. */
function spoiltBy(changes: object): string {
  return JSON.stringify([
    wireRepo("kettle"),
    { ...wireRepo("cosy"), ...changes },
  ]);
}

test("a body that is not JSON is refused", async () => {
  const listing = listFrom("<h1>Sign in</h1>");

  await expect(listing).rejects.toBeInstanceOf(DecodeError);
});

test.each(['{"repos":[]}', "null"])(
  "%s is not an array, and is refused",
  async (body) => {
    await expect(listFrom(body)).rejects.toBeInstanceOf(DecodeError);
  },
);

test.each(["null", "7"])(
  "%s is not an object, and is refused",
  async (item) => {
    await expect(listFrom(`[${item}]`)).rejects.toBeInstanceOf(DecodeError);
  },
);

test.each([7, undefined])(
  "an item whose name is %j spoils the list",
  async (value) => {
    const listing = listFrom(spoiltBy({ name: value }));

    await expect(listing).rejects.toBeInstanceOf(DecodeError);
  },
);

test.each(["12", undefined])(
  "an item whose stargazers_count is %j spoils the list",
  async (value) => {
    const listing = listFrom(spoiltBy({ stargazers_count: value }));

    await expect(listing).rejects.toBeInstanceOf(DecodeError);
  },
);

test.each([7, undefined])(
  "an item whose description is %j spoils the list",
  async (value) => {
    const listing = listFrom(spoiltBy({ description: value }));

    await expect(listing).rejects.toBeInstanceOf(DecodeError);
  },
);

test("the sample payload is understood", async () => {
  expect(await listFrom(sample)).toEqual([
    { name: "kettle", description: "Boils water on demand", stars: 128 },
    { name: "cosy", description: null, stars: 0 },
  ]);
});
