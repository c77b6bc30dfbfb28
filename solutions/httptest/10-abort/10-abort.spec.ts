import { expect, test } from "vitest";
import { fetchFeed } from "./feed.ts";
import { feedXml, serve } from "./testing.ts";

test("aborting stops a download under way", async ({ onTestFinished }) => {
  const controller = new AbortController();
  const reason = new Error("the listener left");
  const url = await serve(onTestFinished, () => {
    controller.abort(reason);
    return new Response(feedXml("Too late"));
  });

  const download = fetchFeed(url, { signal: controller.signal });

  await expect(download).rejects.toBe(reason);
});

test("an earlier abort stops it too", async ({ onTestFinished }) => {
  const reason = new Error("the listener left");
  const xml = feedXml("Too late");
  const url = await serve(onTestFinished, () => new Response(xml));

  const download = fetchFeed(url, { signal: AbortSignal.abort(reason) });

  await expect(download).rejects.toBe(reason);
});

test("a quiet signal changes nothing", async ({ onTestFinished }) => {
  const { signal } = new AbortController();
  const xml = feedXml("Tide Tables");
  const url = await serve(onTestFinished, () => new Response(xml));

  const feed = await fetchFeed(url, { signal });

  expect(feed.title).toBe("Tide Tables");
});
