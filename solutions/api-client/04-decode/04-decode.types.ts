import { signature } from "kata/signatures";
import type { DecodeError } from "./errors.ts";

signature<DecodeError, Error>(
  "errors.ts",
  "export class DecodeError extends Error",
);
