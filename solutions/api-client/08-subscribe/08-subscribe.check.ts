import {
  cases,
  check,
  follow,
  must,
  needsThis,
  rejects,
  same,
  say,
  show,
  some,
  turn,
} from "kata/checks";
import { collect } from "./collect.ts";
import { fakeExchange } from "./fake-exchange.ts";
import { subscribe } from "./feed.ts";

const getToken = async () => "t1";
const FAULTS = [[new Error("no")], [new TypeError("no")], ["no"], [undefined]];

/** A connection that gives these messages, and then does what `ending` does. */
function line(texts, ending = async () => {}, send = () => {}) {
  const state = { connections: 0, closed: false, connect };
  async function connect() {
    state.connections++;
    const unread = [...texts];
    const next = async () => {
      if (unread.length === 0) await ending();
      const done = state.closed || unread.length === 0;
      return { done, value: unread.shift() };
    };
    return needsThis({
      send,
      messages: { [Symbol.asyncIterator]: () => ({ next }) },
      close() {
        state.closed = true;
      },
    });
  }
  return state;
}

const silence = () => new Promise(() => {});

function readAll(connect, token = getToken) {
  say`await collect(subscribe(getToken, connect, "TEA"));`;
  return collect(subscribe(token, connect, "TEA"));
}

async function failsWith(reading, fault) {
  const error = await rejects(reading);
  must(
    error === fault,
    () => `It rejects with ${show(error)}, and not with the very same thing.`,
  );
}

const token = some.of("t1", "t2", " T ", 'a"b', "a\\b", "$&+/=");

check(
  'The subscription … is `{ type: "subscribe", symbol, token }`',
  [some.list(some.text, 2, 1), token, token],
  async (symbols, ...tokens) => {
    const unused = [...tokens];
    const nextToken = async () => unused.shift();
    say`const tokens = ${tokens};\nconst getToken = async () => tokens.shift() ?? "";`;
    for (const [at, symbol] of symbols.entries()) {
      const { connect, received } = fakeExchange(["one", "two"]);
      say`// With connect from a new fakeExchange(["one", "two"]):`;
      say`await collect(subscribe(getToken, connect, ${symbol}));`;
      await collect(subscribe(nextToken, connect, symbol));
      same(
        received.map((text) => JSON.parse(text)),
        [{ type: "subscribe", symbol, token: tokens[at] }],
        "The exchange is sent something else.",
      );
    }
  },
);

cases("Without a token, no connection is opened", FAULTS, async (fault) => {
  const exchange = line([]);
  say`// After a while, getToken rejects with ${fault}.`;
  const refuse = () => turn().then(() => Promise.reject(fault));
  await failsWith(readAll(exchange.connect, refuse), fault);
  must(exchange.connections === 0, "It opens a connection.");
});

const message = some.of(
  "one",
  "",
  " One ",
  "a\nb",
  "null",
  '{ "type": "heartbeat" }',
  '{"type":"error","reason":"a"}',
);

check("`yield` each, unchanged", [some.list(message)], async (texts) => {
  say`const { connect } = fakeExchange(${texts});`;
  same(await readAll(fakeExchange(texts).connect), texts);
});

cases(
  "When the messages end … close the connection",
  [[[]], [["one", "two"]]],
  async (texts) => {
    const exchange = line(texts);
    say`// The connection gives ${texts}, and ends.`;
    same(await readAll(exchange.connect), texts);
    must(exchange.closed, "It leaves the connection open.");
    same(exchange.connections, 1, "It should connect once.");
  },
);

const BROKEN = "is closed too, and its error reaches the caller as it is";

cases(BROKEN, FAULTS, async (fault) => {
  const exchange = line(["one"], () => Promise.reject(fault));
  say`// The connection gives "one", and then throws ${fault}.`;
  await failsWith(readAll(exchange.connect), fault);
  must(exchange.closed, "It leaves the connection open.");
});

cases(BROKEN, FAULTS.slice(0, 1), async (fault) => {
  const exchange = line([], undefined, () => {
    throw fault;
  });
  say`// The connection's send throws ${fault}.`;
  await failsWith(readAll(exchange.connect), fault);
  must(exchange.closed, "It leaves the connection open.");
});

cases("its error reaches the caller as it is", FAULTS.slice(0, 1), (fault) => {
  say`const connect = () => Promise.reject(${fault});`;
  return failsWith(
    readAll(() => Promise.reject(fault)),
    fault,
  );
});

cases(
  "A reader can leave early",
  [[["one"]], [["one", "two", "three"]]],
  async (texts) => {
    const exchange = line(texts, silence);
    say`// The connection gives ${texts}, and then stays silent.`;
    say`for await (const text of subscribe(getToken, connect, "TEA")) {`;
    say`  if (text === ${texts.at(-1)}) break;\n}`;
    async function read() {
      for await (const text of subscribe(getToken, exchange.connect, "TEA")) {
        if (text === texts.at(-1)) break;
      }
    }
    const reading = read();
    const followed = follow(reading);
    for (let turns = 0; followed.state === "pending" && turns < 50; turns++)
      await turn();
    must(followed.state !== "pending", "It waits for one more message.");
    await reading;
    must(exchange.closed, "It leaves the connection open.");
  },
);

cases("close the connection", [["TEA", "TEA"]], async (...symbols) => {
  const exchanges = symbols.map(() => line(["one"], silence));
  say`// Start two feeds, each with its own connection, which gives "one"\n// and then stays silent.`;
  const feeds = symbols.map((symbol, at) =>
    subscribe(getToken, exchanges[at].connect, symbol)[Symbol.asyncIterator](),
  );
  say`// Read a message from each, and then leave the first.`;
  for (const feed of feeds) same((await feed.next()).value, "one");
  await feeds[0].return();
  must(exchanges[0].closed, "It leaves the first connection open.");
  must(!exchanges[1].closed, "It closes the second connection too.");
  await feeds[1].return();
  must(exchanges[1].closed, "Leaving the second feed does not close it.");
});
