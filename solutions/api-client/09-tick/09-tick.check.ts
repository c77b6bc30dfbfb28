import {
  cases,
  check,
  fc,
  must,
  same,
  say,
  show,
  some,
  throws,
} from "kata/checks";
import { DecodeError, FeedError } from "./errors.ts";
import { decodeTick } from "./tick.ts";

const tick = { type: "tick", symbol: "TEA", price: "12.75" };

function decode(message) {
  const gap = show(message).length > 42 ? "\n  " : "";
  say(`decodeTick(JSON.stringify(${gap}${show(message)}${gap.slice(0, 1)}));`);
  return decodeTick(JSON.stringify(message));
}

function isRefused(action) {
  const error = throws(action, DecodeError);
  must(!(error instanceof FeedError), "Its error is a FeedError too.");
}

function refuses(rule, messages) {
  cases(
    rule,
    messages.map((message) => [message]),
    (message) => isRefused(() => decode(message)),
  );
}

const NOT_STRINGS = [undefined, null, 0, 7, true, false, {}, []];
const whole = some.of(
  "1",
  "0",
  "12",
  "007",
  "100",
  "4294967297",
  "1".repeat(22),
);
const fraction = some.of(
  "",
  ".5",
  ".0",
  ".50",
  ".07",
  ".005",
  ".00000001",
  ".123456789",
);
const others = some.of({}, { volume: 40 }, { reason: "a" }, { error: "a" });

check(1, [some.text, whole, fraction, others], (symbol, units, part, extra) => {
  const price = units + part;
  same(decode({ type: "tick", symbol, price, ...extra }), {
    symbol,
    price: Number(price),
  });
});

cases(1, [[tick, tick, { ...tick, price: "1" }]], (...messages) => {
  same(
    messages.map((message) => decode(message)),
    messages.map(({ symbol, price }) => ({ symbol, price: Number(price) })),
    "Each call should give a tick of its own.",
  );
});

cases(1, [['{ "price": "1", "symbol": "A", "type": "tick" }\n']], (text) => {
  say`decodeTick(${text});`;
  same(decodeTick(text), { symbol: "A", price: 1 });
});

const otherType = fc.oneof(
  some.of("heartbeat", "", "Tick", "ticker", "tic", " tick", "ERROR", "errors"),
  some.key,
);
const fields = some.of(
  {},
  { symbol: "TEA", price: "1" },
  { symbol: 7, price: "" },
  { reason: "error" },
);

check(
  2,
  [otherType, fields],
  (type, extra) => same(decode({ type, ...extra }), undefined),
  { runs: 80 },
);

check(3, [some.text, fields], (reason, extra) => {
  const error = throws(
    () => decode({ type: "error", ...extra, reason }),
    FeedError,
  );
  must(error instanceof Error, "FeedError should extend Error.");
  must(!(error instanceof DecodeError), "Its error is a DecodeError too.");
  must(
    error.message.includes(reason),
    `Its message is ${show(error.message)}, without the reason.`,
  );
});

cases(3, [[500]], (length) => {
  const reason = "a".repeat(length);
  say`const reason = "a".repeat(${length});`;
  say`decodeTick(JSON.stringify({ type: "error", reason }));`;
  const text = JSON.stringify({ type: "error", reason });
  const error = throws(() => decodeTick(text), FeedError);
  must(error.message.includes(reason), "Its message lacks the whole reason.");
});

cases(
  4,
  [
    [""],
    [" "],
    ["heartbeat"],
    ['{"type":"heartbeat"'],
    ['{"type":"heartbeat"}x'],
  ],
  (text) => {
    say`decodeTick(${text});`;
    isRefused(() => decodeTick(text));
  },
);

refuses(5, [
  ...[null, 0, 7, true, "", "tick", [], [tick], JSON.stringify(tick)],
  ...[...NOT_STRINGS, ["tick"], ["error"]].map((type) => ({ ...tick, type })),
]);

refuses(
  6,
  [...NOT_STRINGS, ["TEA"]].map((symbol) => ({ ...tick, symbol })),
);

refuses(
  7,
  [
    ...["", ".", ".5", "1.", "1.2.3", "1..2", "1x5", "1,000", "1_000", "1 000"],
    ...[" ", " 1", "1 ", "1\n", "\n1", "1\nx", "1.5x", "x1.5", "$1", "١"],
    ...["+1", "-0", "-1.5", "1e3", "1.5e3", "0x10", "0b1", "Infinity", "NaN"],
    ...NOT_STRINGS,
    ["12"],
  ].map((price) => ({ ...tick, price })),
);
