import { signature } from "kata/signatures";
import type { ForeignLinkError } from "./errors.ts";

signature<ForeignLinkError, Error>(
  "errors.ts",
  "export class ForeignLinkError extends Error",
);
