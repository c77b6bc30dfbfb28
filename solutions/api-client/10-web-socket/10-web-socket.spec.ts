import { describe, expect, test } from "vitest";
import { collect } from "./collect.ts";
import { FeedError } from "./errors.ts";
import { fakeExchange } from "./fake-exchange.ts";
import { subscribe } from "./feed.ts";
import { serve } from "./serve.ts";
import { serveSocket } from "./serve-socket.ts";
import { ticks } from "./ticks.ts";
import { fetchToken } from "./token.ts";
import { connectTo } from "./web-socket.ts";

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

test("a message that arrives before anybody reads is kept", async () => {
  const { url, closed } = await serveSocket((socket) => {
    socket.send("welcome");
    socket.close();
  });

  const connection = await connectTo(url);
  await closed;

  expect(await collect(connection.messages)).toEqual(["welcome"]);
});

test("the server sees the connection close", async () => {
  const { url, closed } = await serveSocket(() => {});
  const connection = await connectTo(url);

  connection.close();

  await expect(closed).resolves.toBeUndefined();
});

test("connecting fails when the server refuses", async () => {
  const baseUrl = await serve(() => new Response(null, { status: 403 }));

  await expect(connectTo(baseUrl.replace("http", "ws"))).rejects.toThrow();
});
