import { must, rejects, same } from "kata/checks";
import {
  ApiError,
  NotFoundError,
  RateLimitError,
  UnauthorisedError,
} from "./errors.ts";
import { text } from "./service.check.ts";

const SPECIAL = { UnauthorisedError, NotFoundError, RateLimitError };

export const left = (count) => ({ "x-ratelimit-remaining": count });

export const failure = (status, headers?) =>
  text("Sorry", headers ? { status, headers } : { status });

/** Expects an ApiError with this status, of this kind and of no other. */
export async function failsWith(call, kind, status) {
  const error = await rejects(call, kind);
  must(error instanceof ApiError, "Its error is not an ApiError.");
  for (const [name, other] of Object.entries(SPECIAL)) {
    must(
      other === kind || !(error instanceof other),
      `Its error should not be an instance of ${name}.`,
    );
  }
  same(error.status, status, "Its error has the wrong `status`.");
  return error;
}

/** Expects an error of this kind, which nobody could take for a refusal. */
export async function failsWithOwn(call, kind) {
  const error = await rejects(call, kind);
  must(error instanceof Error, `${kind.name} should extend Error.`);
  must(!(error instanceof ApiError), `${kind.name} should not be an ApiError.`);
  return error;
}
