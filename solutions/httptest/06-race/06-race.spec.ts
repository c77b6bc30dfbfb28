import { test } from "vitest";
import { checkFeed } from "./health.ts";
import { feedXml, serve } from "./testing.ts";

test.concurrent.for([
  { status: 200, health: "ok" },
  { status: 404, health: "gone" },
  { status: 410, health: "gone" },
  { status: 403, health: "failing" },
  { status: 500, health: "failing" },
])(
  "$status means $health",
  async ({ status, health }, { expect, onTestFinished }) => {
    const url = await serve(
      onTestFinished,
      () => new Response(feedXml("Tide Tables"), { status }),
    );

    expect(await checkFeed(url)).toBe(health);
  },
);

test.concurrent.for(["<title>For sale</title>", "<rss></rss>"])(
  "%s is not a feed, so it is failing",
  async (page, { expect, onTestFinished }) => {
    const url = await serve(onTestFinished, () => new Response(page));

    expect(await checkFeed(url)).toBe("failing");
  },
);
