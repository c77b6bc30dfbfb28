import { exactly } from "kata/signatures";
import type { Booking } from "./pricing.ts";

exactly<Pick<Booking, "hookUp">, { hookUp?: boolean }>(
  "pricing.ts",
  "hookUp?: boolean",
);
