import { signature } from "kata/signatures";
import type {
  ApiError,
  NotFoundError,
  RateLimitError,
  UnauthorisedError,
} from "./errors.ts";

signature<ApiError, Error & { readonly status: number }>(
  "errors.ts",
  `export class ApiError extends Error {
  readonly status: number;
}`,
);
signature<UnauthorisedError, ApiError>(
  "errors.ts",
  "export class UnauthorisedError extends ApiError",
);
signature<NotFoundError, ApiError>(
  "errors.ts",
  "export class NotFoundError extends ApiError",
);
signature<RateLimitError, ApiError>(
  "errors.ts",
  "export class RateLimitError extends ApiError",
);
