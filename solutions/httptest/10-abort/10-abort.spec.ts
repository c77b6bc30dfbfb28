import { once } from "node:events";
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

test("aborting stops the wait for a server that never answers", async ({
  onTestFinished,
}) => {
  const controller = new AbortController();
  const reason = new Error("the listener left");
  const url = await serve(onTestFinished, () => {
    controller.abort(reason);
    return new Promise<Response>(() => {});
  });
  let outcome: unknown = "still waiting for the server";

  const download = fetchFeed(url, { signal: controller.signal }).catch(
    (error) => {
      outcome = error;
    },
  );
  await Promise.race([download, once(controller.signal, "abort")]);

  // Awaiting the download would hang on a client that is still waiting.
  await expect.poll(() => outcome, { interval: 5, timeout: 250 }).toBe(reason);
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
