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

  expect(seen).toEqual([]);
  await tracker.flush();
});
