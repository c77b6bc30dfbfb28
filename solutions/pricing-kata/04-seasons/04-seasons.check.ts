import { check, type fc, some } from "kata/checks";
import { isBilledRightly } from "./bills.check.ts";
import { any, DAYS_IN, stays } from "./bookings.check.ts";

const day = some.of(31, 30, 29, 28, 25, 15, 4, 1);
const short = { pitch: any.pitch, nights: some.of(2, 3, 6) };

const dated = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  stays({ ...fields, day }).map((stay) => ({
    ...stay,
    day: Math.min(stay.day ?? 1, DAYS_IN[stay.month]),
  }));

const inJune = dated({ ...short, month: some.of(6) });
const inAugust = dated({ ...short, month: some.of(8) });
const oneNight = dated({
  pitch: some.of("hut"),
  nights: some.of(1),
  month: some.of(6, 8),
});
const anything = { ...any, hookUp: some.of(false, true) };
const nearSummer = dated({ ...anything, month: some.of(6, 8, 7) });

check(1, [inJune], isBilledRightly, { runs: 16 });
check(2, [inAugust], isBilledRightly, { runs: 16 });
check(3, [oneNight], isBilledRightly, { runs: 16 });
check(4, [nearSummer], isBilledRightly);
check(4, [dated(anything)], isBilledRightly, { runs: 24 });
