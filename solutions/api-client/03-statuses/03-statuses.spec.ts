import { expect, test } from "vitest";
import {
  ApiError,
  NotFoundError,
  RateLimitError,
  UnauthorisedError,
} from "./errors.ts";
import { listRepos } from "./repos.ts";
import { serve } from "./serve.ts";

async function failureFor(status: number, left?: string): Promise<unknown> {
  const headers = new Headers(left ? { "x-ratelimit-remaining": left } : {});
  const baseUrl = await serve(
    () => new Response("<h1>Sorry</h1>", { status, headers }),
  );
  return listRepos(baseUrl, "tea-room").catch((error: unknown) => error);
}

test.each([
  { status: 401, kind: UnauthorisedError },
  { status: 404, kind: NotFoundError },
  { status: 404, left: "0", kind: NotFoundError },
  { status: 429, kind: RateLimitError },
  { status: 403, left: "0", kind: RateLimitError },
])("a $status can have a class of its own", async ({ status, left, kind }) => {
  const error = await failureFor(status, left);

  expect(error).toBeInstanceOf(kind);
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toBeInstanceOf(Error);
  expect(error).toHaveProperty("status", status);
});

test.each([
  { status: 300 },
  { status: 400 },
  { status: 403 },
  { status: 403, left: "41" },
  { status: 502 },
  { status: 502, left: "0" },
])("$status with $left left is a plain ApiError", async ({ status, left }) => {
  const error = await failureFor(status, left);

  expect(error).toBeInstanceOf(ApiError);
  expect(error).toHaveProperty("status", status);
  for (const kind of [UnauthorisedError, NotFoundError, RateLimitError]) {
    expect(error).not.toBeInstanceOf(kind);
  }
});

test("200 is not the only success", async () => {
  const baseUrl = await serve(() => Response.json([], { status: 203 }));

  expect(await listRepos(baseUrl, "tea-room")).toEqual([]);
});
