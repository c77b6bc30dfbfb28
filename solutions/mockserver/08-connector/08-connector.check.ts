import { cases, same, say, within } from "kata/checks";
import { sendParcel } from "./courier.ts";
import {
  courier,
  failingAt,
  HANG_UP,
  rejectsSaying,
  scripted,
} from "./couriers.check.ts";

const leeds = { town: "Leeds", grams: 750 };

function threeCalls(parcel, quoteId, pence, bookingId, label) {
  return [
    {
      line: "POST /quotes",
      sent: parcel,
      status: 200,
      body: { quoteId, pence },
    },
    {
      line: "POST /bookings",
      sent: { quoteId },
      status: 201,
      body: { bookingId, pence: 1 },
    },
    { line: `GET /bookings/${bookingId}/label`, status: 200, body: label },
  ];
}

function send(baseUrl, parcel) {
  say`await sendParcel(baseUrl, ${parcel});`;
  return within(sendParcel(baseUrl, { ...parcel }));
}

cases(
  "it takes three calls",
  [
    [{ town: ' St "Ives" é', grams: 0 }, "Q 04", 0, "B-07", "<a/>"],
    [{ town: "Ayr", grams: 0.5 }, "04", 100_001, "007", "<a/>"],
  ],
  async (parcel, ...answers) => {
    const { baseUrl, wasFollowed } = await scripted(
      threeCalls(parcel, ...answers),
    );
    await send(baseUrl, parcel).finally(wasFollowed);
  },
);

cases("Its `baseUrl` may have a path", [[]], async () => {
  const script = threeCalls(leeds, "q4", 395, "b9", "<a/>").map((call) => ({
    ...call,
    line: call.line.replace(" /", " /v2/"),
  }));
  const { baseUrl, wasFollowed } = await scripted(script);
  say`await sendParcel(baseUrl + "/v2", ${leeds});`;
  await within(sendParcel(`${baseUrl}/v2`, { ...leeds })).finally(wasFollowed);
});

cases(
  "It returns the quote's `pence` and the label's text",
  [
    [0, ""],
    [99.5, ' <?xml?>\n<a>é &amp; "b"</a>\n'],
  ],
  async (pence, label) => {
    const { baseUrl } = await scripted(
      threeCalls(leeds, "q4", pence, "b9", label),
    );
    const shipment = await send(baseUrl, leeds);
    same({ pence: shipment.pence, label: shipment.label }, { pence, label });
  },
);

cases("it takes three calls", [[]], async () => {
  say("// The courier's nth quote is for n pence. Its label says <n/>.");
  let quotes = 0;
  const { baseUrl } = await courier((line, sent) => {
    if (line === "POST /quotes")
      return [200, { quoteId: `${++quotes}`, pence: quotes }];
    if (line === "POST /bookings") return [201, { bookingId: sent.quoteId }];
    return [200, `<${line.split("/")[2]}/>`];
  });
  say("// Start the first two of these together.");
  const together = await Promise.all([
    send(baseUrl, leeds),
    send(baseUrl, leeds),
  ]);
  const shipments = [...together, await send(baseUrl, leeds)];
  same(
    shipments.map(({ pence, label }) => `${pence} ${label}`).sort(),
    ["1 <1/>", "2 <2/>", "3 <3/>"],
    "These are the prices and labels that come back.",
  );
});

cases(
  "If any call fails, it rejects with an error whose message contains the body",
  [
    [0, 503, '{ "error": "busy", "code": 7 }'],
    [0, 300, "choose"],
    [1, 500, ' No "vans"\ntoday\n'],
    [1, 400, "Sorry! ".repeat(160)],
    [2, 404, "no label"],
    [2, HANG_UP, undefined],
  ],
  async (at, status, body) => {
    const script = threeCalls(leeds, "q4", 395, "b9", "<a/>");
    const { baseUrl, wasFollowed } = await scripted(
      failingAt(script, at, status, body),
    );
    await rejectsSaying(send(baseUrl, leeds), body);
    wasFollowed();
  },
);
