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

function expectApiError(error: unknown, status: number): void {
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toBeInstanceOf(Error);
  expect(error).toHaveProperty("status", status);
}

test.each([502, 400, 300])(
  "a %i is an ApiError that carries its status",
  async (status) => {
    expectApiError(await failureFor(status), status);
  },
);

test("200 is not the only success", async () => {
  const baseUrl = await serve(() => Response.json([], { status: 203 }));

  expect(await listRepos(baseUrl, "tea-room")).toEqual([]);
});

test("a 401 is an UnauthorisedError", async () => {
  const error = await failureFor(401);

  expect(error).toBeInstanceOf(UnauthorisedError);
  expectApiError(error, 401);
});

test.each([undefined, "0"])(
  "a 404 with %s left is a NotFoundError",
  async (left) => {
    const error = await failureFor(404, left);

    expect(error).toBeInstanceOf(NotFoundError);
    expectApiError(error, 404);
  },
);

test("a 429 is a RateLimitError", async () => {
  const error = await failureFor(429);

  expect(error).toBeInstanceOf(RateLimitError);
  expectApiError(error, 429);
});

test("a 403 with no requests left is a RateLimitError", async () => {
  const error = await failureFor(403, "0");

  expect(error).toBeInstanceOf(RateLimitError);
  expectApiError(error, 403);
});

test.each([
  { status: 403 },
  { status: 403, left: "41" },
  { status: 300 },
  { status: 400 },
  { status: 502 },
  { status: 502, left: "0" },
])("$status with $left left is a plain ApiError", async ({ status, left }) => {
  const error = await failureFor(status, left);

  expectApiError(error, status);
  for (const kind of [UnauthorisedError, NotFoundError, RateLimitError]) {
    expect(error).not.toBeInstanceOf(kind);
  }
});
