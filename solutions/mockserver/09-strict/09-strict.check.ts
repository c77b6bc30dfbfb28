import { cases, rejects, same, say, within } from "kata/checks";
import { cancelParcel } from "./cancel.ts";
import { failingAt, HANG_UP, scripted } from "./couriers.check.ts";

const lookUp = (id, body) => ({
  line: `GET /bookings/${id}`,
  status: 200,
  body,
});

const twoCalls = (id, reason, refund) => [
  lookUp(id, { collected: false }),
  {
    line: `POST /bookings/${id}/cancel`,
    sent: { reason },
    status: 200,
    body: { refund },
  },
];

function cancel(baseUrl, id, reason) {
  say`await cancelParcel(baseUrl, ${id}, ${reason});`;
  return within(cancelParcel(baseUrl, id, reason));
}

cases(
  "If `collected` is `true`, … sends nothing more, and returns 0",
  [["B-07"]],
  async (id) => {
    const script = [lookUp(id, { collected: true, refund: 395 })];
    const { baseUrl, wasFollowed } = await scripted(script);
    const refund = await cancel(baseUrl, id, "late").catch((error) => error);
    // A request of our own gives any stray one time to arrive.
    await fetch(`${baseUrl}/control`);
    wasFollowed();
    same(refund, 0);
  },
);

cases(
  "it sends `POST /bookings/<bookingId>/cancel`, with the JSON `{ reason }`",
  [
    ["b9", "", 395],
    ["B-07", ' "Sold"  out\\\né ', 395],
    ["007", "Sorry! ".repeat(20), 395],
  ],
  async (id, reason, refund) => {
    const { baseUrl, wasFollowed } = await scripted(
      twoCalls(id, reason, refund),
    );
    await cancel(baseUrl, id, reason).finally(wasFollowed);
  },
);

cases("it returns the refund", [[0], [99.5]], async (refund) => {
  const { baseUrl } = await scripted(twoCalls("b9", "late", refund));
  same(await cancel(baseUrl, "b9", "late"), refund);
});

cases("It sends `GET /bookings/<bookingId>`", [["b9"]], async (id) => {
  const script = [
    ...twoCalls(id, "late", 395),
    lookUp(id, { collected: true }),
  ];
  const { baseUrl, wasFollowed } = await scripted(script);
  await cancel(baseUrl, id, "late");
  await cancel(baseUrl, id, "late").finally(wasFollowed);
});

cases(
  "`call` will throw, and the test will fail with the reason",
  [
    [0, 500, { collected: true }],
    [0, 404, "no such booking"],
    [1, 500, { refund: 395 }],
    [1, 409, "too late"],
    [1, HANG_UP, undefined],
  ],
  async (at, status, body) => {
    const script = failingAt(twoCalls("b9", "late", 395), at, status, body);
    const { baseUrl, wasFollowed } = await scripted(script);
    await rejects(cancel(baseUrl, "b9", "late"));
    wasFollowed();
  },
);
