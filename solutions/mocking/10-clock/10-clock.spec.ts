import { expect, test } from "vitest";
import { Reservation } from "./reservation.ts";

const MINUTE = 60_000;

function reserve() {
  let now = Date.UTC(2020, 0, 1, 9, 45);
  const reservation = new Reservation(() => now);
  const advance = (milliseconds: number): void => {
    now += milliseconds;
  };
  return { reservation, advance };
}

test("a reservation holds until just before 30 minutes are up", () => {
  const { reservation, advance } = reserve();

  advance(30 * MINUTE - 1);

  expect(reservation.hasExpired()).toBe(false);
});

test("a reservation has expired at exactly 30 minutes", () => {
  const { reservation, advance } = reserve();

  advance(30 * MINUTE);

  expect(reservation.hasExpired()).toBe(true);
});

test("a reservation that held earlier has expired a day later", () => {
  const { reservation, advance } = reserve();
  expect(reservation.hasExpired()).toBe(false);

  advance(24 * 60 * MINUTE);

  expect(reservation.hasExpired()).toBe(true);
});
