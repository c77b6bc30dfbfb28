import { expect, test } from "vitest";
import { serve } from "./testing.ts";
import { createTracker } from "./tracker.ts";

test("an incognito play is never reported", async ({ onTestFinished }) => {
  const seen: unknown[] = [];
  const url = await serve(onTestFinished, async (request) => {
    // Every request is noted, even one with nothing in it.
    seen.push(await request.json().catch(() => "no JSON"));
    return new Response(null, { status: 204 });
  });
  const tracker = createTracker(url);

  tracker.played({ episode: "Secret", seconds: 30 }, { incognito: true });
  tracker.played({ episode: "Public", seconds: 45 }, { incognito: false });
  await tracker.flush();

  expect(seen).toEqual([{ episode: "Public", seconds: 45 }]);
});

test("a report that fails is dropped quietly", async ({ onTestFinished }) => {
  const url = await serve(
    onTestFinished,
    () => new Response(null, { status: 503 }),
  );
  const tracker = createTracker(url);

  tracker.played({ episode: "Public", seconds: 45 }, { incognito: false });

  await expect(tracker.flush()).resolves.toBeUndefined();
});
