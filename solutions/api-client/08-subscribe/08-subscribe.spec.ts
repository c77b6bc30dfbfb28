import { expect, test, vi } from "vitest";
import { collect } from "./collect.ts";
import { fakeExchange } from "./fake-exchange.ts";
import { subscribe } from "./feed.ts";

const getToken = async () => "t1";

test("a connection is opened", async () => {
  const exchange = fakeExchange([]);
  const connect = vi.fn(exchange.connect);

  await collect(subscribe(getToken, connect, "TEA"));

  expect(connect).toHaveBeenCalled();
});

test("the subscription names the symbol and carries the token", async () => {
  const exchange = fakeExchange([]);

  await collect(subscribe(getToken, exchange.connect, "COCOA"));

  expect(exchange.received.map((text) => JSON.parse(text))).toEqual([
    { type: "subscribe", symbol: "COCOA", token: "t1" },
  ]);
});

test("without a token, no connection is opened", async () => {
  const refusal = new Error("bad key");
  const exchange = fakeExchange([]);

  const feed = subscribe(
    () => Promise.reject(refusal),
    exchange.connect,
    "TEA",
  );

  await expect(collect(feed)).rejects.toBe(refusal);
  expect(exchange.state()).toBe("unused");
});

test("messages are passed on", async () => {
  const exchange = fakeExchange(["one", "two"]);

  const messages = await collect(subscribe(getToken, exchange.connect, "TEA"));

  expect(messages).toEqual(["one", "two"]);
});

test("when the messages end, the connection is closed", async () => {
  const exchange = fakeExchange(["one", "two"]);

  await collect(subscribe(getToken, exchange.connect, "TEA"));

  expect(exchange.state()).toBe("closed");
});

test("a broken connection is reported, and closed", async () => {
  const fault = new Error("the line went dead");
  const exchange = fakeExchange(["one", fault]);

  const feed = subscribe(getToken, exchange.connect, "TEA");

  await expect(collect(feed)).rejects.toBe(fault);
  expect(exchange.state()).toBe("closed");
});

test("a reader can leave early, and the connection is closed", async () => {
  const exchange = fakeExchange(["one", new Error("read too far")]);

  for await (const message of subscribe(getToken, exchange.connect, "TEA")) {
    if (message === "one") break;
  }

  expect(exchange.state()).toBe("closed");
});
