import { cases, check, cleanUp, same, say, some } from "kata/checks";
import { vi } from "vitest";
import { Reservation } from "./reservation.ts";

const OWN_CLOCK =
  "A reservation starts when it is made, and takes the time only from its clock";

const MINUTE = 60_000;
const HOLD = 30 * MINUTE;
const DAY = 1440 * MINUTE;

const start = some.of(
  5_000_000,
  0,
  1,
  59_999,
  DAY - MINUTE,
  2 ** 31 - 1,
  1_709_586_900_123,
  4_102_444_799_999,
);
const early = some.of(0, 1, MINUTE, 15 * MINUTE, 29.5 * MINUTE, HOLD - 1);
const late = some.of(
  HOLD,
  HOLD + 1,
  31 * MINUTE,
  2 * HOLD,
  61 * MINUTE,
  DAY,
  DAY + MINUTE,
  30 * DAY,
  365 * DAY,
  2 ** 32 + 1,
);

/** Makes a reservation, and asks it at each of these ages. */
function askAt(start, ages) {
  let now = start;
  say`let now = ${start};`;
  say("const reservation = new Reservation(() => now);");
  const reservation = new Reservation(() => now);
  for (const age of ages.toSorted((a, b) => a - b)) {
    say`now = ${start} + ${age};`;
    now = start + age;
    say("reservation.hasExpired();");
    same(reservation.hasExpired(), age >= HOLD);
  }
}

check(1, [start, some.list(early, 3, 1)], askAt);

check(2, [start, some.list(early, 2)], (start, ages) =>
  askAt(start, [...ages, HOLD]),
);

cases(OWN_CLOCK, [[]], () => {
  let now = 5_000_000;
  const clock = () => now;
  say("const first = new Reservation(clock);");
  const first = new Reservation(clock);
  say("now += 10 * 60_000;");
  now += 10 * MINUTE;
  say("const second = new Reservation(clock);");
  const second = new Reservation(clock);
  say("new Reservation(() => 0);");
  new Reservation(() => 0);
  say("now += 20 * 60_000;");
  now += 20 * MINUTE;
  say("[first.hasExpired(), second.hasExpired()];");
  same([first.hasExpired(), second.hasExpired()], [true, false]);
});

check(3, [start, some.list(late, 3, 1)], askAt);

cases(OWN_CLOCK, [[]], () => {
  say("vi.useFakeTimers();");
  vi.useFakeTimers({ toFake: ["setTimeout", "Date", "performance"] });
  cleanUp(() => vi.useRealTimers());
  say("const reservation = new Reservation(() => 5_000_000);");
  const reservation = new Reservation(() => 5_000_000);
  say`vi.advanceTimersByTime(${DAY});`;
  vi.advanceTimersByTime(DAY);
  say("reservation.hasExpired();");
  same(reservation.hasExpired(), false);
});
