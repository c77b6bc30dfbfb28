import { once } from "node:events";
import { describe, expect, test, vi } from "vitest";
import type { WebSocket } from "ws";
import { collect } from "./collect.ts";
import { FeedError } from "./errors.ts";
import { fakeExchange } from "./fake-exchange.ts";
import { subscribe } from "./feed.ts";
import { serve } from "./serve.ts";
import { serveSocket } from "./serve-socket.ts";
import { ticks } from "./ticks.ts";
import { fetchToken } from "./token.ts";
import { connectTo } from "./web-socket.ts";

/** Connects to a new server. `peer` is the server's end of the connection. */
async function connected(onConnection = (_: WebSocket) => {}) {
  const accept = vi.fn(onConnection);
  const { url, closed } = await serveSocket(accept);
  const connection = await connectTo(url);
  expect(accept, "the server's connection handler").toHaveBeenCalled();
  const [peer] = accept.mock.calls[0];
  return { connection, peer, closed };
}

test("connecting waits until the socket is open", async () => {
  const accept = vi.fn();
  const { url } = await serveSocket(accept);

  await connectTo(url);

  expect(accept).toHaveBeenCalled();
});

test("connecting fails when the server refuses", async () => {
  const baseUrl = await serve(() => new Response(null, { status: 403 }));

  await expect(connectTo(baseUrl.replace("http", "ws"))).rejects.toThrow();
});

test("the server hears what is sent", async () => {
  const { connection, peer } = await connected();

  connection.send("hello");

  const [data] = await once(peer, "message");
  expect(String(data)).toBe("hello");
});

test("the server sees the connection close", async () => {
  const { connection, closed } = await connected();

  connection.close();

  await expect(closed).resolves.toBeUndefined();
});

test("messages come as strings, until the socket closes", async () => {
  const { connection, peer } = await connected();
  const reading = collect(connection.messages);

  peer.send("one");
  peer.send("two");
  peer.close();

  expect(await reading).toEqual(["one", "two"]);
});

test("a message that arrives before anybody reads is kept", async () => {
  const { connection, closed } = await connected((socket) => {
    socket.send("welcome");
    socket.close();
  });
  await closed;

  expect(await collect(connection.messages)).toEqual(["welcome"]);
});

async function realExchange(replies: readonly string[]) {
  const received: string[] = [];
  const { url } = await serveSocket((socket) => {
    socket.on("message", (data) => {
      received.push(String(data));
      for (const reply of replies) socket.send(reply);
      socket.close();
    });
  });
  return { connect: () => connectTo(url), received };
}

async function getToken(): Promise<string> {
  const baseUrl = await serve(() => Response.json({ token: "t1" }));
  return fetchToken(baseUrl, "my-key");
}

describe.each([
  { name: "in memory", start: fakeExchange },
  { name: "over a WebSocket", start: realExchange },
])("a feed $name", ({ start }) => {
  test("subscribes, and gives ticks until the exchange hangs up", async () => {
    const { connect, received } = await start([
      '{"type":"tick","symbol":"TEA","price":"12.75"}',
      '{"type":"heartbeat"}',
      '{"type":"tick","symbol":"TEA","price":"12.5"}',
    ]);

    const feed = ticks(subscribe(getToken, connect, "TEA"));

    expect(await collect(feed)).toEqual([
      { symbol: "TEA", price: 12.75 },
      { symbol: "TEA", price: 12.5 },
    ]);
    expect(received.map((text) => JSON.parse(text))).toEqual([
      { type: "subscribe", symbol: "TEA", token: "t1" },
    ]);
  });

  test("fails when the exchange reports an error", async () => {
    const { connect } = await start(['{"type":"error","reason":"shut"}']);

    const feed = ticks(subscribe(getToken, connect, "TEA"));

    await expect(collect(feed)).rejects.toBeInstanceOf(FeedError);
  });
});
