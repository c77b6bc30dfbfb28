import { same, say } from "kata/checks";
import { billFor, type Stay, totalFor } from "./bookings.check.ts";
import { itemise, price } from "./pricing.ts";

export function isBilledRightly(stay: Stay): void {
  const [bill, total] = [billFor(stay), totalFor(stay)];
  say`const booking: Booking = ${stay};`;
  say("itemise(booking);");
  same(itemise(stay), bill);
  say("price(booking);");
  same(price(stay), total);
}
