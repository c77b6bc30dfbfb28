import { expect, test, vi } from "vitest";
import { listRepos } from "./repos.ts";
import { type Handler, serve } from "./serve.ts";
import { serveInHalves } from "./serve-in-halves.ts";
import { wireRepo } from "./wire-repo.ts";

const reason = new Error("the window was closed");

function withSecondPage(second: Handler): Handler {
  return (request) => {
    const { origin, pathname } = new URL(request.url);
    if (pathname === "/second") return second(request);
    const link = `<${origin}/second>; rel="next"`;
    return Response.json([wireRepo("kettle")], { headers: { link } });
  };
}

test("a listing that was cancelled beforehand sends nothing", async () => {
  const handler = vi.fn(() => Response.json([]));
  const baseUrl = await serve(handler);
  const signal = AbortSignal.abort(reason);

  await expect(listRepos(baseUrl, "tea-room", { signal })).rejects.toBe(reason);

  expect(handler).not.toHaveBeenCalled();
});

test("a signal that is never aborted changes nothing", async () => {
  const { signal } = new AbortController();
  const baseUrl = await serve(() => Response.json([wireRepo("kettle")]));

  expect(await listRepos(baseUrl, "tea-room", { signal })).toHaveLength(1);
});

test("a listing can be cancelled during the first page", async () => {
  const controller = new AbortController();
  const baseUrl = await serve(() => {
    controller.abort(reason);
    return Response.json([wireRepo("kettle")]);
  });

  const listing = listRepos(baseUrl, "tea-room", { signal: controller.signal });

  await expect(listing).rejects.toBe(reason);
});

test("cancelling does not wait for the server to answer", async () => {
  const controller = new AbortController();
  const baseUrl = await serve(() => {
    controller.abort(reason);
    return new Promise<never>(() => {});
  });

  const listing = listRepos(baseUrl, "tea-room", { signal: controller.signal });

  await expect(listing).rejects.toBe(reason);
});

test("a listing can be cancelled during a later page", async () => {
  const controller = new AbortController();
  const baseUrl = await serve(
    withSecondPage(() => {
      controller.abort(reason);
      return Response.json([wireRepo("cosy")]);
    }),
  );

  const listing = listRepos(baseUrl, "tea-room", { signal: controller.signal });

  await expect(listing).rejects.toBe(reason);
});

test("a listing can be cancelled halfway through a body", async () => {
  const controller = new AbortController();
  const baseUrl = await serveInHalves(() => controller.abort(reason));

  const listing = listRepos(baseUrl, "tea-room", { signal: controller.signal });

  await expect(listing).rejects.toBe(reason);
});
