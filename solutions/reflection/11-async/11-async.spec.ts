import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { walkAsync } from "./walk-async.ts";

async function stringsArrivingIn(value: unknown): Promise<string[]> {
  const visited: string[] = [];
  await walkAsync(value, (text) => visited.push(text));
  return visited;
}

test("what a promise resolves to is walked", async () => {
  const parcel = Promise.resolve({ item: Promise.resolve("scarf") });

  expect(await stringsArrivingIn(parcel)).toEqual(["scarf"]);
});

test("each item of an async iterable is walked", async () => {
  async function* post() {
    yield "card";
    yield { parcel: Promise.resolve(["scarf"]) };
  }

  const visited = await stringsArrivingIn([post(), "bill"]);

  expect(visited).toEqual(["card", "scarf", "bill"]);
});

test("an item of an async iterable is finished before the next", async () => {
  async function* post() {
    yield { parcel: () => setImmediate("scarf") };
    yield "card";
  }

  expect(await stringsArrivingIn(post())).toEqual(["scarf", "card"]);
});

test("strings are visited by position, not by which is ready first", async () => {
  const quick = Promise.resolve("quick");
  const slow = quick.then(() => "slow");

  const visited = await stringsArrivingIn([slow, quick, "ready"]);

  expect(visited).toEqual(["slow", "quick", "ready"]);
});

test("a promise that rejects makes the walk reject", async () => {
  const lost = new Error("lost in the post");
  const order = { track: () => Promise.reject(lost) };

  await expect(stringsArrivingIn(order)).rejects.toBe(lost);
});

test("everything else is walked as walk does it", async () => {
  const sack = {
    weight: 3,
    owner: null,
    labels: new Map([["to", "north"]]),
    stamps: new Set(["airmail"]),
    open: async () => "socks",
    sign: (name: string) => `signed by ${name}`,
  };

  expect(await stringsArrivingIn(sack)).toEqual(["north", "airmail", "socks"]);
});

test("empty and repeated strings are visited", async () => {
  expect(await stringsArrivingIn(["", "x", "x"])).toEqual(["", "x", "x"]);
});

test("a cycle through a promise ends", async () => {
  const letter: Record<string, unknown> = { text: "hello", stamp: {} };
  let replies = 0;
  // Without this limit, a walk that missed the cycle would never finish.
  letter.reply = async () => (++replies < 5 ? letter : undefined);

  expect(await stringsArrivingIn(letter)).toEqual(["hello"]);
});

test("an async iterable that yields itself is walked once", async () => {
  let rounds = 0;
  const chainLetter = {
    async *[Symbol.asyncIterator](): AsyncGenerator<unknown> {
      yield "pass it on";
      if (++rounds < 5) yield chainLetter;
    },
  };

  expect(await stringsArrivingIn(chainLetter)).toEqual(["pass it on"]);
});

test("an object that is reached by two paths is walked twice", async () => {
  const card = { text: "hello" };

  const visited = await stringsArrivingIn([card, Promise.resolve(card)]);

  expect(visited).toEqual(["hello", "hello"]);
});
