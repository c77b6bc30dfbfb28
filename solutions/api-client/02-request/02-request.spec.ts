import { expect, test } from "vitest";
import { type ListOptions, listRepos } from "./repos.ts";
import { serve } from "./serve.ts";

async function requestFor(org: string, options?: ListOptions) {
  const seen: Request[] = [];
  const baseUrl = await serve((request) => {
    seen.push(request);
    return Response.json([]);
  });
  await listRepos(baseUrl, org, options);
  return seen[0];
}

test("the request says which format it wants", async () => {
  const { headers } = await requestFor("tea-room");

  expect(headers.get("accept")).toBe("application/vnd.github+json");
});

test("given a token, the request also says who is asking", async () => {
  const { headers } = await requestFor("tea-room", { token: "made-up" });

  expect(headers.get("accept")).toBe("application/vnd.github+json");
  expect(headers.get("authorization")).toBe("Bearer made-up");
});

test.each([undefined, {}])("with options %j, nobody is named", async (none) => {
  const { headers } = await requestFor("tea-room", none);

  expect(headers.get("accept")).toBe("application/vnd.github+json");
  expect(headers.get("authorization")).toBeNull();
});

test.each([
  ["tea/cake", "/orgs/tea%2Fcake/repos"],
  ["why?", "/orgs/why%3F/repos"],
  ["#1", "/orgs/%231/repos"],
  ["100% tea", "/orgs/100%25%20tea/repos"],
])("the name %j stays one segment of the path", async (org, path) => {
  const { url } = await requestFor(org);

  expect(new URL(url).pathname).toBe(path);
});
