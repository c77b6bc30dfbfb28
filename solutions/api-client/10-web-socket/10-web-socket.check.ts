import { on, once } from "node:events";
import {
  cases,
  check,
  misbehave,
  must,
  rejects,
  same,
  say,
  serve,
  some,
  turn,
  within,
} from "kata/checks";
import { collect } from "./collect.ts";
import { DecodeError, FeedError } from "./errors.ts";
import { fakeExchange } from "./fake-exchange.ts";
import { subscribe } from "./feed.ts";
import { serveSocket } from "./serve-socket.ts";
import { ticks } from "./ticks.ts";
import { connectTo } from "./web-socket.ts";

const TEXTS = ["", " A ", "a\nb", "é😀", "é😀", '{ "a": 1 }'];
const STRINGS = "Messages come as strings, until the socket closes";

/** Connects to a new server. `peer` is the server's end of the connection. */
async function connected(greet = () => {}, path = "") {
  const accepted = {};
  const { url, closed } = await serveSocket((peer, request) => {
    Object.assign(accepted, { peer, request });
    greet(peer);
  });
  say(
    `const connection = await connectTo(${path ? `\`\${url}${path}\`` : "url"});`,
  );
  const connection = await within(connectTo(url + path));
  must(accepted.peer, "It returns before the socket is open.");
  return { connection, closed, ...accepted };
}

function readAll(connection) {
  say`await collect(connection.messages);`;
  return within(collect(connection.messages));
}

const readerOf = (connection) => connection.messages[Symbol.asyncIterator]();

cases("Make the socket", [["/Feed?key=a%2Fb"]], async (path) => {
  const { request } = await connected(undefined, path);
  same(request.url, path, "It connects to the wrong path.");
});

cases(
  "Connecting fails when the server refuses",
  [
    ["answers 200, as plain HTTP", (response) => response.end()],
    [
      "hangs up",
      (response) => misbehave(response, "hangs up without answering"),
    ],
  ],
  async (does, answer) => {
    say(`// The server ${does}.\nawait connectTo(url);`);
    const baseUrl = await serve((_, response) => answer(response));
    await rejects(within(connectTo(baseUrl.replace("http", "ws"))));
  },
);

cases("The server hears what is sent", [[TEXTS]], async (texts) => {
  const { connection, peer } = await connected();
  const heard = collect(on(peer, "message", { close: ["close"] }));
  say`for (const text of ${texts}) {\n  connection.send(text);\n}`;
  for (const text of texts) connection.send(text);
  say`connection.close();`;
  connection.close();
  const messages = await within(heard);
  same(
    messages.map(([data]) => String(data)),
    texts,
    "The server hears something else.",
  );
  must(
    messages.every(([, isBinary]) => !isBinary),
    "It sends bytes, and not text.",
  );
});

cases("Do the same for `close`", [[]], async () => {
  const { connection, peer } = await connected();
  say`connection.close();`;
  const closing = once(peer, "close");
  connection.close();
  const [code] = await within(closing);
  must(
    code !== 1006,
    "The server sees the line drop, and not the socket close.",
  );
  same(await readAll(connection), []);
});

cases(
  STRINGS,
  [
    [TEXTS, 1000],
    [[Buffer.from("é")], 4000],
  ],
  async (sent, code) => {
    const { connection, peer } = await connected();
    const reading = readAll(connection);
    say`// Meanwhile, the server closes with the code ${code}, after sending\n// ${sent}`;
    for (const data of sent) peer.send(data);
    peer.close(code);
    same(await reading, sent.map(String));
  },
);

cases(STRINGS, [["one", "two", "three"]], async (...texts) => {
  const { connection, peer } = await connected();
  const reader = readerOf(connection);
  say`// Wait for a message. The server sends ${texts[0]}, and stays open.`;
  const first = reader.next();
  peer.send(texts[0]);
  same((await within(first)).value, texts[0]);
  say`// While nobody reads, it sends ${texts.slice(1)}, and closes.`;
  for (const text of texts.slice(1)) peer.send(text);
  peer.close();
  await within(once(peer, "close"));
  await turn();
  same(
    await within(collect({ [Symbol.asyncIterator]: () => reader })),
    texts.slice(1),
  );
});

cases(STRINGS, [["one", "two"]], async (...texts) => {
  say`// Connect to two servers. One sends ${texts[0]}, and the other ${texts[1]}.`;
  const lines = [await connected(), await connected()];
  for (const [at, { connection, peer }] of lines.entries()) {
    peer.send(texts[at]);
    peer.close();
    same(await readAll(connection), [texts[at]]);
  }
});

cases("Do the same for `close`", [["one"]], async (text) => {
  say`// Connect twice. Close the first, and send ${text} on the second.`;
  const [first, second] = [await connected(), await connected()];
  const closing = once(first.peer, "close");
  const hearing = once(second.peer, "message");
  first.connection.close();
  second.connection.send(text);
  await within(closing, "The first server never sees its connection close.");
  const [data] = await within(hearing, "The second server hears nothing.");
  same(String(data), text, "The second server hears something else.");
});

cases('turn an `"error"` event into a rejection', [[]], async () => {
  const { connection, peer } = await connected();
  say`// The server sends text that is not UTF-8, which is an "error":`;
  say`socket.send(Buffer.from([255]), { binary: false });`;
  peer.send(Buffer.from([255]), { binary: false });
  await rejects(readAll(connection));
});

cases(
  "A message that arrives before anybody reads is kept",
  [[150]],
  async (length) => {
    const texts = Array.from({ length }, (_, at) => `${at}`);
    say`// At once, the server sends the numbers below ${length}, and closes.`;
    const { connection, closed } = await connected((peer) => {
      for (const text of texts) peer.send(text);
      peer.close();
    });
    await within(closed);
    const kept = await readAll(connection);
    same(kept.length, length, "It keeps the wrong number of messages.");
    same(kept, texts);
  },
);

const RUNS_DECODER = "runs your decoder over a stream of messages";
const tickAt = (price) => JSON.stringify({ type: "tick", symbol: "A", price });

function feedOf(texts) {
  const exchange = fakeExchange(texts);
  say`const { connect } = fakeExchange([`;
  for (const text of texts) say(`  '${text}',`);
  say`]);\nawait collect(ticks(subscribe(getToken, connect, "A")));`;
  return {
    exchange,
    feed: ticks(subscribe(async () => "t1", exchange.connect, "A")),
  };
}

check(
  RUNS_DECODER,
  [some.list(some.of("1", "0", null), 4)],
  async (prices) => {
    const { feed } = feedOf(
      prices.map((price) => (price ? tickAt(price) : '{"type":"heartbeat"}')),
    );
    same(
      await collect(feed),
      prices
        .filter(Boolean)
        .map((price) => ({ symbol: "A", price: Number(price) })),
    );
  },
  { runs: 20 },
);

cases(
  RUNS_DECODER,
  [
    ["{", DecodeError],
    ['{"type":"error","reason":"shut"}', FeedError],
  ],
  async (bad, kind) => {
    const { exchange, feed } = feedOf([tickAt("1"), bad, tickAt("2")]);
    const prices = [];
    async function read() {
      for await (const { price } of feed) prices.push(price);
    }
    await rejects(read(), kind);
    same(prices, [1], "It should give the tick that came before the error.");
    must(exchange.state() === "closed", "It leaves the connection open.");
  },
);
