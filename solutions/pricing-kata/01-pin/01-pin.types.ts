import { signature } from "kata/signatures";
import type { Booking, price } from "./pricing.ts";

signature<typeof price, (b: Booking) => number>(
  "pricing.ts",
  "price(b: Booking): number",
);
