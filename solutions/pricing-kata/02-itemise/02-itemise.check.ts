import { check } from "kata/checks";
import { isBilledRightly } from "./bills.check.ts";
import { any, stays, varying } from "./bookings.check.ts";

check(1, [stays(varying.pitch)], isBilledRightly, { runs: 15 });
check(2, [stays(varying.guests)], isBilledRightly, { runs: 25 });
check(3, [stays(varying.dogs)], isBilledRightly, { runs: 15 });
check(4, [stays(varying.nights)], isBilledRightly);
check(5, [stays(any)], isBilledRightly);
