import { check, some } from "kata/checks";
import { isBilledRightly } from "./bills.check.ts";
import { any, stays, varying } from "./bookings.check.ts";

const hookUp = some.of(true, true, false);
const short = { ...varying.dogs, nights: some.of(2, 1, 3, 6), hookUp };

const inField = stays({ ...short, pitch: some.of("tent", "van") });
const inHut = stays({ ...short, pitch: some.of("hut") });

check(1, [inField], isBilledRightly, { runs: 20 });
check(2, [inHut], isBilledRightly, { runs: 10 });
check(3, [stays({ ...varying.nights, hookUp })], isBilledRightly);
check(4, [stays({ ...any, hookUp })], isBilledRightly);
