import { signature } from "kata/signatures";
import type { HttpError } from "./errors.ts";

signature<HttpError, Error & { readonly status: number }>(
  "errors.ts",
  `export class HttpError extends Error {
  readonly status: number;
}`,
);
