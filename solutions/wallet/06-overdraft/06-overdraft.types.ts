import { signature } from "kata/signatures";
import type { InsufficientFundsError } from "./errors.ts";

signature<InsufficientFundsError, Error>(
  "errors.ts",
  "export class InsufficientFundsError extends Error",
);
