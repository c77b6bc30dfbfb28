import { expect, test } from "vitest";
import { DecodeError } from "./errors.ts";
import { listRepos } from "./repos.ts";
import { sample } from "./sample.ts";
import { serve } from "./serve.ts";
import { wireRepo } from "./wire-repo.ts";

async function listFrom(body: string) {
  return listRepos(await serve(() => new Response(body)), "tea-room");
}

test("the sample payload is understood", async () => {
  expect(await listFrom(sample)).toEqual([
    { name: "kettle", description: "Boils water on demand", stars: 128 },
    { name: "cosy", description: null, stars: 0 },
  ]);
});

test.each(["<h1>Sign in</h1>", '{"repos":[]}', "null", "[null]"])(
  "the body %s is refused",
  async (body) => {
    await expect(listFrom(body)).rejects.toBeInstanceOf(DecodeError);
  },
);

test.each([
  ["name", 7],
  ["name", undefined],
  ["description", 7],
  ["description", undefined],
  ["stargazers_count", "12"],
  ["stargazers_count", undefined],
])("one repository whose %s is %j spoils the list", async (field, value) => {
  const spoilt = { ...wireRepo("cosy"), [field]: value };

  const listing = listFrom(JSON.stringify([wireRepo("kettle"), spoilt]));

  await expect(listing).rejects.toBeInstanceOf(DecodeError);
});
