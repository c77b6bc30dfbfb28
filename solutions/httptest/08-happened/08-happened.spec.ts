import { describe, test } from "vitest";
import { HttpError } from "./errors.ts";
import { reportPlay } from "./plays.ts";
import { serve } from "./testing.ts";

describe.concurrent("reporting a play", () => {
  test("posts once, to /plays", async ({ expect, onTestFinished }) => {
    const seen: unknown[] = [];
    const url = await serve(onTestFinished, (request) => {
      seen.push(`${request.method} ${new URL(request.url).pathname}`);
      return new Response(null, { status: 204 });
    });

    await reportPlay(url, { episode: "Spring tides", seconds: 90 });

    expect(seen).toEqual(["POST /plays"]);
  });

  test("keeps the base URL's path", async ({ expect, onTestFinished }) => {
    const seen: string[] = [];
    const url = await serve(onTestFinished, (request) => {
      seen.push(new URL(request.url).pathname);
      return new Response(null, { status: 204 });
    });

    await reportPlay(`${url}/stats`, { episode: "Neap tides", seconds: 5 });

    expect(seen).toEqual(["/stats/plays"]);
  });

  test("sends the play as JSON", async ({ expect, onTestFinished }) => {
    const seen: unknown[] = [];
    const url = await serve(onTestFinished, async (request) => {
      seen.push(await request.json());
      return new Response(null, { status: 204 });
    });

    await reportPlay(url, { episode: "Spring tides", seconds: 90 });

    expect(seen).toEqual([{ episode: "Spring tides", seconds: 90 }]);
  });

  test("labels the body as JSON", async ({ expect, onTestFinished }) => {
    const seen: unknown[] = [];
    const url = await serve(onTestFinished, (request) => {
      seen.push(request.headers.get("content-type"));
      return new Response(null, { status: 204 });
    });

    await reportPlay(url, { episode: "Spring tides", seconds: 90 });

    expect(seen).toEqual([expect.stringContaining("application/json")]);
  });

  test.for([400, 503, 300])(
    "rejects with an HttpError for %i",
    async (status, { expect, onTestFinished }) => {
      const url = await serve(
        onTestFinished,
        () => new Response("no", { status }),
      );

      const report = reportPlay(url, { episode: "Neap tides", seconds: 5 });

      await expect(report).rejects.toThrow(HttpError);
      await expect(report).rejects.toHaveProperty("status", status);
    },
  );
});
