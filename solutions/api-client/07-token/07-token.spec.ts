import { expect, test, vi } from "vitest";
import { ApiError, DecodeError, UnauthorisedError } from "./errors.ts";
import { type Handler, serve } from "./serve.ts";
import { fetchToken } from "./token.ts";

test.each([
  ["", "/tokens"],
  ["/v2", "/v2/tokens"],
])("under %j, a request is posted to %s", async (prefix, path) => {
  const handler = vi.fn<Handler>(() => Response.json({ token: "t1" }));

  await fetchToken(`${await serve(handler)}${prefix}`, "my-key");

  expect(handler).toHaveBeenCalled();
  const [request] = handler.mock.calls[0];
  expect(request.method).toBe("POST");
  expect(new URL(request.url).pathname).toBe(path);
});

test("the key is sent in a header", async () => {
  const handler = vi.fn<Handler>(() => Response.json({ token: "t1" }));

  await fetchToken(await serve(handler), "my-key");

  const [request] = handler.mock.calls[0];
  expect(request.headers.get("x-api-key")).toBe("my-key");
});

test.each(["t1", "t2"])("the token %s is returned", async (token) => {
  const baseUrl = await serve(() => Response.json({ token, ttl: 60 }));

  expect(await fetchToken(baseUrl, "my-key")).toBe(token);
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
