import { expect, test } from "vitest";
import { DecodeError, FeedError } from "./errors.ts";
import { decodeTick } from "./tick.ts";

function tick(changes: object): string {
  const good = { type: "tick", symbol: "TEA", price: "12.75", volume: 40 };
  return JSON.stringify({ ...good, ...changes });
}

test.each([
  ["TEA", "12.75", 12.75],
  ["OATS", "0", 0],
])("a tick for %s at %j is decoded", (symbol, text, price) => {
  expect(decodeTick(tick({ symbol, price: text }))).toEqual({ symbol, price });
});

test.each(["heartbeat", "auction"])("a %s is not a tick", (type) => {
  expect(decodeTick(JSON.stringify({ type }))).toBeUndefined();
});

test("an error from the exchange is thrown, with its reason", () => {
  const decode = () => decodeTick('{"type":"error","reason":"token expired"}');

  expect(decode).toThrow(FeedError);
  expect(decode).toThrow("token expired");
});

test("text that is not JSON is refused", () => {
  expect(() => decodeTick("{")).toThrow(DecodeError);
});

test.each(["{}", '{"type":7}', "null"])(
  "%s has no type, and is refused",
  (text) => {
    expect(() => decodeTick(text)).toThrow(DecodeError);
  },
);

test.each([7, undefined])("%j is no symbol", (symbol) => {
  expect(() => decodeTick(tick({ symbol }))).toThrow(DecodeError);
});

test.each(["", "n/a", "12,75", "-1", "1e3", "12.", 12.75, undefined])(
  "%j is no price",
  (price) => {
    expect(() => decodeTick(tick({ price }))).toThrow(DecodeError);
  },
);

test("a price needs no point", () => {
  expect(decodeTick(tick({ price: "300" }))).toHaveProperty("price", 300);
});
