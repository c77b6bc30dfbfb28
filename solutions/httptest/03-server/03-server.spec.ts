import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { createApi } from "./api.ts";
import type { Handler } from "./handler.ts";
import { toListener } from "./listener.ts";
import { close, listen } from "./server.ts";

function serverFor(handler: Handler): Server {
  const server = createServer(toListener(handler));
  onTestFinished(() => close(server));
  return server;
}

/** Starts the server, and checks the URL before anything is sent to it. */
async function start(server: Server): Promise<string> {
  const url = await listen(server);
  expect(server.address()).toMatchObject({ address: "127.0.0.1" });
  const { port } = server.address() as AddressInfo;
  expect(url).toBe(`http://127.0.0.1:${port}`);
  return url;
}

test("the API answers over a real connection", async () => {
  const shows = [{ id: "tides", title: "Tide Tables" }];
  const url = await start(serverFor(createApi(shows)));

  const response = await fetch(`${url}/shows`);

  expect(response.headers.get("content-type")).toContain("application/json");
  expect(await response.json()).toEqual(shows);
});

test("a handler that throws answers 500", async () => {
  const url = await start(serverFor(() => Promise.reject(new Error("oops"))));

  const response = await fetch(url);

  expect(response.status).toBe(500);
});

test("two servers can listen at once", async () => {
  const first = await start(serverFor(createApi([])));
  const second = await start(serverFor(createApi([])));

  expect(first).not.toBe(second);
});

test("close waits until the server has closed", async () => {
  const server = serverFor(createApi([]));
  let closed = false;
  server.on("close", () => {
    closed = true;
  });
  await start(server);

  await close(server);

  expect(closed).toBe(true);
});

test("close cuts off a request that is still waiting", async () => {
  const server = serverFor(async () => {
    await close(server);
    return new Response("too late");
  });
  // If close gets this wrong, free the connection so that the run can end.
  onTestFinished(() => server.closeAllConnections());
  const url = await start(server);

  await expect(fetch(url)).rejects.toThrow();
});
