import { check, same, say } from "kata/checks";
import { any, type Stay, stays, totalFor, varying } from "./bookings.check.ts";
import { price } from "./pricing.ts";

function costsTheSame(stay: Stay): void {
  const expected = totalFor(stay);
  say`price(${stay});`;
  same(price(stay), expected);
}

check(1, [stays(varying.pitch)], costsTheSame);
check(2, [stays(varying.guests)], costsTheSame);
check(3, [stays(varying.dogs)], costsTheSame, { runs: 20 });
check(4, [stays(varying.nights)], costsTheSame, { runs: 60 });
check(5, [stays(any)], costsTheSame, { runs: 60 });
