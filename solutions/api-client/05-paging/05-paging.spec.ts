import { expect, test, vi } from "vitest";
import { ApiError, ForeignLinkError } from "./errors.ts";
import { listRepos } from "./repos.ts";
import { type Handler, serve } from "./serve.ts";
import { wireRepo } from "./wire-repo.ts";

function page(names: string[], ...links: string[]): Response {
  const headers = { link: links.join(", ") };
  return Response.json(names.map(wireRepo), { headers });
}

const threePages: Handler = (request) => {
  const { origin, searchParams } = new URL(request.url);
  const link = (rel: string, from: string) =>
    `<${origin}/pages?from=${from}>; rel="${rel}"`;

  switch (searchParams.get("from")) {
    case "mug":
      return page(["mug"], link("prev", "cosy"), link("next", "urn"));
    case "urn":
      return page(["urn"], link("prev", "mug"), link("first", "cosy"));
    default:
      return page(["cosy", "kettle"], link("next", "mug"), link("last", "urn"));
  }
};

test.each(["", "/api/v3"])("under %j, every page is listed", async (prefix) => {
  const baseUrl = await serve(threePages);

  const repos = await listRepos(`${baseUrl}${prefix}`, "tea-room");

  const names = repos.map((repo) => repo.name);
  expect(names).toEqual(["cosy", "kettle", "mug", "urn"]);
});

test("every page is asked for with the same headers", async () => {
  const handler = vi.fn(threePages);

  await listRepos(await serve(handler), "tea-room", { token: "made-up" });

  expect(handler).toHaveBeenCalledTimes(3);
  for (const [{ headers }] of handler.mock.calls) {
    expect(headers.get("accept")).toBe("application/vnd.github+json");
    expect(headers.get("authorization")).toBe("Bearer made-up");
  }
});

test("a page that fails makes the whole listing fail", async () => {
  const baseUrl = await serve((request) =>
    request.url.endsWith("from=mug")
      ? new Response(null, { status: 502 })
      : threePages(request),
  );

  const listing = listRepos(baseUrl, "tea-room");

  await expect(listing).rejects.toBeInstanceOf(ApiError);
});

test("a link to another server is refused, and not visited", async () => {
  const other = vi.fn(() => Response.json([]));
  const otherUrl = await serve(other);
  const baseUrl = await serve(() =>
    page(["cosy"], `<${otherUrl}/pages>; rel="next"`),
  );

  const listing = listRepos(baseUrl, "tea-room", { token: "made-up" });

  await expect(listing).rejects.toBeInstanceOf(ForeignLinkError);
  expect(other).not.toHaveBeenCalled();
});
