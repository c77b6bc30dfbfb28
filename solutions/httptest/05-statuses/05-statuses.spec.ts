import { expect, test } from "vitest";
import { HttpError } from "./errors.ts";
import { fetchFeed } from "./feed.ts";
import { feedXml, serve } from "./testing.ts";

test.for([300, 400, 404, 500, 503])(
  "%i is an HttpError, even with a feed for a body",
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

test("an error page is not parsed", async ({ onTestFinished }) => {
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
