import { expect, test } from "vitest";
import { HttpError } from "./errors.ts";
import { fetchFeed } from "./feed.ts";
import { feedXml, serve } from "./testing.ts";

test.for([400, 404])(
  "%i is an HttpError, even with a feed for a body",
  async (status, { onTestFinished }) => {
    const url = await serve(
      onTestFinished,
      () => new Response(feedXml("Tide Tables"), { status }),
    );

    const download = fetchFeed(url);

    await expect(download).rejects.toThrow(HttpError);
  },
);

test("a 404 page is an HttpError", async ({ onTestFinished }) => {
  const url = await serve(
    onTestFinished,
    () => new Response("<h1>Not found</h1>", { status: 404 }),
  );

  const download = fetchFeed(url);

  await expect(download).rejects.toThrow(HttpError);
  await expect(download).rejects.toBeInstanceOf(Error);
});

test.for([400, 404])(
  "the error holds the status %i",
  async (status, { onTestFinished }) => {
    const url = await serve(
      onTestFinished,
      () => new Response(feedXml("Tide Tables"), { status }),
    );

    const download = fetchFeed(url);

    await expect(download).rejects.toHaveProperty("status", status);
  },
);

test.for([500, 503, 300])(
  "%i fails in the same way",
  async (status, { onTestFinished }) => {
    const url = await serve(
      onTestFinished,
      () => new Response(feedXml("Tide Tables"), { status }),
    );

    const download = fetchFeed(url);

    await expect(download).rejects.toThrow(HttpError);
    await expect(download).rejects.toHaveProperty("status", status);
  },
);

test("a 503 page fails in the same way", async ({ onTestFinished }) => {
  const url = await serve(
    onTestFinished,
    () => new Response("<h1>Back soon</h1>", { status: 503 }),
  );

  const download = fetchFeed(url);

  await expect(download).rejects.toThrow(HttpError);
  await expect(download).rejects.toBeInstanceOf(Error);
});

test.for([200, 203, 299])(
  "%i is a success",
  async (status, { onTestFinished }) => {
    const url = await serve(
      onTestFinished,
      () => new Response(feedXml("Tide Tables"), { status }),
    );

    expect(await fetchFeed(url)).toHaveProperty("title", "Tide Tables");
  },
);
