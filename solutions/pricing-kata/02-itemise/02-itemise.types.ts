import { signature } from "kata/signatures";
import type { Booking, itemise } from "./pricing.ts";

signature<
  typeof itemise,
  (booking: Booking) => readonly { item: string; pence: number }[]
>("pricing.ts", "itemise(booking: Booking): Line[]");
