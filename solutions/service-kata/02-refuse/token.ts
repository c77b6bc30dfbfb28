import { createHash, timingSafeEqual } from "node:crypto";
import type { Handler } from "./http.ts";

export function requireToken(token: string, handler: Handler): Handler {
  const expected = digest(`Bearer ${token}`);
  return async (call) =>
    timingSafeEqual(digest(call.headers.authorization ?? ""), expected)
      ? handler(call)
      : { status: 401, headers: { "www-authenticate": "Bearer" } };
}

/** Digests are all one length, which `timingSafeEqual` needs. */
function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}
