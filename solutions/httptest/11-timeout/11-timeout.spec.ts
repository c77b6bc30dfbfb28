import { expect, test, vi } from "vitest";
import { HttpError } from "./errors.ts";
import type { Handler } from "./handler.ts";
import { fetchWithMirror } from "./mirror.ts";
import { feedXml, serve } from "./testing.ts";

/** Deadlines that pass only when a request reaches the `slow` handler. */
function fakeDeadlines(): { deadline: () => AbortSignal; slow: Handler } {
  let latest = new AbortController();
  return {
    deadline() {
      latest = new AbortController();
      return latest.signal;
    },
    slow() {
      latest.abort(new DOMException("too slow", "TimeoutError"));
      return new Response(feedXml("Too late"));
    },
  };
}

function feedCalled(title: string): Handler {
  return () => new Response(feedXml(title));
}

test("a prompt main server is enough", async ({ onTestFinished }) => {
  const { deadline } = fakeDeadlines();
  const seen: string[] = [];
  const main = await serve(onTestFinished, feedCalled("Main"));
  const mirror = await serve(onTestFinished, (request) => {
    seen.push(request.url);
    return new Response(feedXml("Mirror"));
  });

  const feed = await fetchWithMirror(main, mirror, deadline);

  expect(feed.title).toBe("Main");
  expect(seen).toEqual([]);
});

test("the mirror stands in after a timeout", async ({ onTestFinished }) => {
  const { deadline, slow } = fakeDeadlines();
  const main = await serve(onTestFinished, slow);
  const mirror = await serve(onTestFinished, feedCalled("Mirror"));

  const feed = await fetchWithMirror(main, mirror, deadline);

  expect(feed.title).toBe("Mirror");
});

test("the mirror can time out too", async ({ onTestFinished }) => {
  const { deadline, slow } = fakeDeadlines();
  const main = await serve(onTestFinished, slow);
  const mirror = await serve(onTestFinished, slow);
  const deadlines = vi.fn(deadline);

  const download = fetchWithMirror(main, mirror, deadlines);

  await expect(download).rejects.toHaveProperty("name", "TimeoutError");
  const mirrorSignal = deadlines.mock.results.at(-1)?.value;
  await expect(download).rejects.toBe(mirrorSignal.reason);
});

test("a failing status is passed on", async ({ onTestFinished }) => {
  const { deadline } = fakeDeadlines();
  const main = await serve(
    onTestFinished,
    () => new Response(null, { status: 410 }),
  );
  const atMirror = vi.fn(feedCalled("Mirror"));
  const mirror = await serve(onTestFinished, atMirror);

  const download = fetchWithMirror(main, mirror, deadline);

  await expect(download).rejects.toThrow(HttpError);
  await expect(download).rejects.toHaveProperty("status", 410);
  expect(atMirror).not.toHaveBeenCalled();
});

test("a page that is not a feed is a failure", async ({ onTestFinished }) => {
  const { deadline } = fakeDeadlines();
  const seen: string[] = [];
  const main = await serve(onTestFinished, () => new Response("For sale"));
  const mirror = await serve(onTestFinished, (request) => {
    seen.push(request.url);
    return new Response(feedXml("Mirror"));
  });

  const download = fetchWithMirror(main, mirror, deadline);

  await expect(download).rejects.toThrow(SyntaxError);
  expect(seen).toEqual([]);
});

test("endless redirects are a failure", async ({ onTestFinished }) => {
  const { deadline } = fakeDeadlines();
  const main = await serve(onTestFinished, (request) =>
    Response.redirect(request.url, 302),
  );
  const mirror = await serve(onTestFinished, feedCalled("Mirror"));

  const download = fetchWithMirror(main, mirror, deadline);

  await expect(download).rejects.toThrow(TypeError);
});
