import { expect, test, vi } from "vitest";
import { ApiError, DecodeError, UnauthorisedError } from "./errors.ts";
import { type Handler, serve } from "./serve.ts";
import { fetchToken } from "./token.ts";

test("an API key is swapped for a token", async () => {
  const handler = vi.fn<Handler>(() => Response.json({ token: "t1", ttl: 60 }));

  expect(await fetchToken(await serve(handler), "my-key")).toBe("t1");

  const [request] = handler.mock.calls[0];
  expect(request.method).toBe("POST");
  expect(new URL(request.url).pathname).toBe("/tokens");
  expect(request.headers.get("x-api-key")).toBe("my-key");
});

test("a base URL keeps its own path", async () => {
  const handler = vi.fn<Handler>(() => Response.json({ token: "t2" }));

  expect(await fetchToken(`${await serve(handler)}/v2`, "my-key")).toBe("t2");

  const [request] = handler.mock.calls[0];
  expect(new URL(request.url).pathname).toBe("/v2/tokens");
});

test.each([
  { status: 401, kind: UnauthorisedError },
  { status: 503, kind: ApiError },
])("a $status becomes a typed error", async ({ status, kind }) => {
  const baseUrl = await serve(() => new Response("No", { status }));

  const token = fetchToken(baseUrl, "my-key");

  await expect(token).rejects.toBeInstanceOf(kind);
  await expect(token).rejects.toHaveProperty("status", status);
});

test.each(["{}", '{"token":7}', "null", "t1"])(
  "the body %s is refused",
  async (body) => {
    const baseUrl = await serve(() => new Response(body));

    const token = fetchToken(baseUrl, "my-key");

    await expect(token).rejects.toBeInstanceOf(DecodeError);
  },
);
