import { expect, test } from "vitest";
import { cancelParcel } from "./cancel.ts";
import type { Condition } from "./condition.ts";
import { and } from "./logic.ts";
import { bodyContains, methodIs, pathEndsWith } from "./matchers.ts";
import { json } from "./responses.ts";
import { firstMatch, when } from "./routing.ts";
import { serve } from "./serve.ts";

function route(method: string, path: string): Condition {
  return and(methodIs(method), pathEndsWith(path));
}

test("a parcel that is still waiting is cancelled and refunded", async () => {
  const baseUrl = await serve(
    firstMatch([
      [route("GET", "/bookings/b9"), json(200, { collected: false })],
      [
        and(
          route("POST", "/bookings/b9/cancel"),
          bodyContains('"reason"'),
          bodyContains("sold out"),
        ),
        json(200, { refund: 395 }),
      ],
    ]),
  );

  expect(await cancelParcel(baseUrl, "b9", "sold out")).toBe(395);
});

test("a parcel that has been collected is left alone", async () => {
  const baseUrl = await serve(
    when(route("GET", "/bookings/b2"), json(200, { collected: true })),
  );

  expect(await cancelParcel(baseUrl, "b2", "sold out")).toBe(0);
});
