import { expect, test } from "vitest";
import { cancelParcel } from "./cancel.ts";
import { and } from "./logic.ts";
import { bodyContains, methodIs, pathEndsWith } from "./matchers.ts";
import { json } from "./responses.ts";
import { firstMatch, when } from "./routing.ts";
import { serve } from "./serve.ts";

test("a parcel that is still waiting is cancelled and refunded", async () => {
  const baseUrl = await serve(json(200, { collected: false, refund: 395 }));

  expect(await cancelParcel(baseUrl, "b9", "sold out")).toBe(395);
});

test("a parcel that has been collected is left alone", async () => {
  const baseUrl = await serve(json(200, { collected: true, refund: 0 }));

  expect(await cancelParcel(baseUrl, "b9", "sold out")).toBe(0);
});
