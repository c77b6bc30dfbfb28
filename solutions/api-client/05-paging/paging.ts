import { ForeignLinkError } from "./errors.ts";

const NEXT = /<([^>]*)>;\s*rel="next"/;

/** Where the next page is, if there is one. It is always on `origin`. */
export function nextPage(headers: Headers, origin: string): string | undefined {
  const next = headers.get("link")?.match(NEXT)?.[1];
  if (next && new URL(next).origin !== origin) {
    throw new ForeignLinkError(`will not follow a link to ${next}`);
  }
  return next;
}
