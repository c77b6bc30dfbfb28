import { createServer } from "node:http";
import { afterAll, beforeAll, test } from "vitest";
import type { Handler } from "./handler.ts";
import { checkFeed } from "./health.ts";
import { toListener } from "./listener.ts";
import { close, listen } from "./server.ts";
import { feedXml, serve } from "./testing.ts";

let handler: Handler;
let url: string;
const server = createServer(toListener((request) => handler(request)));

beforeAll(async () => {
  url = await listen(server);
});
afterAll(() => close(server));

// The gate holds the first test until the second has swapped the handler.
let openGate: () => void;
const gate = new Promise<void>((resolve) => {
  openGate = resolve;
});

test.concurrent("404 means gone", async ({ expect }) => {
  handler = () => new Response(null, { status: 404 });
  await gate;

  expect(await checkFeed(url)).toBe("gone");
});

test.concurrent("410 means gone", async ({ expect }) => {
  handler = () => new Response(null, { status: 410 });
  openGate();

  expect(await checkFeed(url)).toBe("gone");
});
