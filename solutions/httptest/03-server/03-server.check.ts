import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import {
  cases,
  cleanUp,
  code,
  must,
  same,
  say,
  serve,
  turn,
  within,
} from "kata/checks";
import { vi } from "vitest";
import { toListener } from "./listener.ts";
import { close, listen } from "./server.ts";

function newServer(listener?) {
  const server = createServer(listener);
  cleanUp(() => server.close().closeAllConnections());
  return server;
}

cases('Port 0 means "any free port"', [[]], async () => {
  const server = newServer();
  const spy = vi.spyOn(server, "listen");
  say('const spy = vi.spyOn(server, "listen");');
  say("await listen(server);");
  await listen(server);
  const [asked] = spy.mock.calls[0] ?? [];
  const port = typeof asked === "object" ? asked.port : asked;
  same(Number(port ?? 0), 0, "It picks a port of its own.");
});

cases("Return a URL such as `http://127.0.0.1:49152`", [[]], async () => {
  const servers = [newServer(), newServer()];
  say("await Promise.all([listen(first), listen(second)]);");
  same(
    await within(Promise.all(servers.map((server) => listen(server)))),
    servers.map((server) => `http://127.0.0.1:${server.address()?.port}`),
  );
});

cases("`close` resolves when the server has closed", [[]], async () => {
  const [first, second] = [newServer(), newServer()];
  say("await listen(first);\nawait listen(second);\nawait close(first);");
  await listen(first);
  await listen(second);
  await within(close(first));
  must(!first.listening, "The first server is still listening.");
  must(second.listening, "It closes the second server too.");
  say("await close(second);");
  await within(close(second));
  must(!second.listening, "The second server is still listening.");
});

cases("`close` resolves when the server has closed", [[]], async () => {
  const server = newServer();
  for (const _ of [1, 2]) {
    say("await listen(server);");
    const url = await within(listen(server));
    same(url, `http://127.0.0.1:${server.address()?.port}`);
    say("await close(server);");
    await within(close(server));
    must(!server.listening, "The server is still listening.");
  }
});

cases("`close` resolves when the server has closed", [[]], async () => {
  const servers = [newServer(), newServer()];
  say("await listen(first);\nawait listen(second);");
  for (const server of servers) await listen(server);
  say("await Promise.all([close(first), close(second)]);");
  await within(Promise.all(servers.map((server) => close(server))));
  must(!servers.some((server) => server.listening), "One is still listening.");
});

cases("calling it twice is harmless", [[]], async () => {
  const server = newServer();
  say("await listen(server);");
  await listen(server);
  say("await Promise.all([close(server), close(server)]);");
  await within(Promise.all([close(server), close(server)]));
  await turn();
  say("await close(server);");
  await within(close(server));
});

cases("If two calls overlap, both wait", [[]], async () => {
  const server = newServer();
  let closed = false;
  server.on("close", () => {
    closed = true;
  });
  say("await listen(server);");
  await listen(server);
  say("await Promise.race([close(server), close(server)]);");
  const calls = [close(server), close(server)];
  const waited = calls.map((call) => call.then(() => closed));
  must(
    (await within(Promise.all(waited))).every(Boolean),
    'One call resolves before the server\'s "close" event.',
  );
});

cases(
  "`server.closeAllConnections()`, which cuts them all",
  [
    ["are waiting for an answer", "request", () => {}],
    ["have had half an answer", "request", (_, answer) => answer.write("a")],
    ["have had an answer, and stay", "request", (_, answer) => answer.end()],
    ["have connected, and sent nothing", "connection", () => {}],
  ],
  async (state, arrival, listener) => {
    const server = newServer(listener);
    const sockets = [];
    server.on("connection", (socket) => sockets.push(socket));
    let closed = false;
    server.on("close", () => {
      closed = true;
    });
    say`await listen(server);\n// Two clients ${code(state)}.`;
    await listen(server);
    for (const _ of [1, 2]) {
      const client = connect(server.address().port, "127.0.0.1");
      client.on("error", () => {});
      cleanUp(() => client.destroy());
      if (arrival === "request")
        client.write("GET / HTTP/1.1\r\nhost: a\r\n\r\n");
      await once(server, arrival);
    }
    say("await close(server);");
    const closing = close(server).then(() => closed);
    const allCut = () => sockets.every((socket) => socket.destroyed);
    for (let turns = 0; !allCut() && turns < 50; turns++) await turn();
    must(allCut(), "It waits for a connection, instead of cutting it.");
    must(
      await within(closing),
      'It resolves before the server\'s "close" event.',
    );
  },
);

cases("an adapter, `toListener`", [["PUT"], ["DELETE"]], async (method) => {
  say("// The handler answers 201, with the request's headers and body.");
  let asked = "";
  const url = await serve(
    toListener(async (request) => {
      asked = `${request.method} ${request.url.replace(url, "")}`;
      const headers = { "x-note": `${request.headers.get("x-note")}` };
      const body = await request.arrayBuffer();
      return new Response(body, { status: 201, headers });
    }),
  );
  const body = new Uint8Array([0, 255]);
  const init = { method, headers: { "x-note": "a, b" }, body };
  say`await fetch(url + "/A?b=c", {\n  method: ${method}, headers: ${init.headers}, body: ${body},\n});`;
  const response = await within(fetch(`${url}/A?b=c`, init));
  same(asked, `${method} /A?b=c`, "The handler gets another request.");
  same(response.status, 201, "The status is wrong.");
  same(response.headers.get("x-note"), "a, b", "The header is wrong.");
  same(
    new Uint8Array(await response.arrayBuffer()),
    body,
    "The body is wrong.",
  );
});

cases(
  "turns a thrown error into a 500",
  [[new Error("oops")], ["oops"]],
  async (thrown) => {
    say`const server = createServer(toListener(() => {\n  throw ${thrown};\n}));`;
    const url = await serve(
      toListener(() => {
        throw thrown;
      }),
    );
    say("await fetch(await listen(server));");
    same((await within(fetch(url))).status, 500, "The status is wrong.");
  },
);
