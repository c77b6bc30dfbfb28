import { expect, test, vi } from "vitest";
import { ApiError, ForeignLinkError } from "./errors.ts";
import { listRepos } from "./repos.ts";
import { type Handler, serve } from "./serve.ts";
import { wireRepo } from "./wire-repo.ts";

function page(names: string[], ...links: string[]): Response {
  const headers = new Headers(
    links.length > 0 ? { link: links.join(", ") } : {},
  );
  return Response.json(names.map(wireRepo), { headers });
}

/** A page's names, and where each of its links leads. */
type Page = [names: string[], links?: Record<string, string>];

/** Serves each page once, so that a client going in circles fails at once. */
function paged(pages: Record<string, Page>): Handler {
  const unread = new Map(Object.entries(pages));
  return (request) => {
    const { origin, searchParams } = new URL(request.url);
    const from = searchParams.get("from") ?? "start";
    const found = unread.get(from);
    if (!found) return new Response(null, { status: 502 });
    unread.delete(from);
    const [names, links = {}] = found;
    const entries = Object.entries(links).map(
      ([rel, to]) => `<${origin}/pages?from=${to}>; rel="${rel}"`,
    );
    return page(names, ...entries);
  };
}

const threePages = (): Handler =>
  paged({
    start: [["cosy", "kettle"], { next: "mug" }],
    mug: [["mug"], { next: "urn" }],
    urn: [["urn"]],
  });

async function namesAt(baseUrl: string): Promise<string[]> {
  return (await listRepos(baseUrl, "tea-room")).map((repo) => repo.name);
}

test("a second page is added to the first", async () => {
  const baseUrl = await serve(
    paged({ start: [["cosy", "kettle"], { next: "mug" }], mug: [["mug"]] }),
  );

  expect(await namesAt(baseUrl)).toEqual(["cosy", "kettle", "mug"]);
});

test.each(["", "/api/v3"])("under %j, every page is listed", async (prefix) => {
  const baseUrl = await serve(threePages());

  const names = await namesAt(`${baseUrl}${prefix}`);

  expect(names).toEqual(["cosy", "kettle", "mug", "urn"]);
});

test("the next link is found among other links", async () => {
  const baseUrl = await serve(
    paged({
      start: [["cosy"], { next: "mug", last: "urn" }],
      mug: [["mug"], { prev: "start", next: "urn" }],
      urn: [["urn"], { prev: "mug", first: "start" }],
    }),
  );

  expect(await namesAt(baseUrl)).toEqual(["cosy", "mug", "urn"]);
});

test("every page is asked for with the same headers", async () => {
  const handler = vi.fn(threePages());

  await listRepos(await serve(handler), "tea-room", { token: "made-up" });

  expect(handler).toHaveBeenCalledTimes(3);
  for (const [{ headers }] of handler.mock.calls) {
    expect(headers.get("accept")).toBe("application/vnd.github+json");
    expect(headers.get("authorization")).toBe("Bearer made-up");
  }
});

test("a page that fails makes the whole listing fail", async () => {
  const baseUrl = await serve((request) => {
    const { origin, pathname } = new URL(request.url);
    if (pathname === "/second") return new Response(null, { status: 502 });
    return page(["cosy"], `<${origin}/second>; rel="next"`);
  });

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
