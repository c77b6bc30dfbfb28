import { cases, same, say, serve } from "kata/checks";
import {
  ApiError,
  DecodeError,
  NotFoundError,
  RateLimitError,
  UnauthorisedError,
} from "./errors.ts";
import { failsWith, failsWithOwn, failure, left } from "./failures.check.ts";
import {
  json,
  pathOf,
  send,
  sharedService,
  text,
  under,
} from "./service.check.ts";
import { fetchToken } from "./token.ts";

const service = sharedService();
const good = json({ token: "t1" });

function tokenFrom(reply, path = "", key = "my-key") {
  service.answer(reply);
  say`await fetchToken(${under(path)}, ${key});`;
  return fetchToken(service.baseUrl + path, key);
}

cases(3, [["t1", "t2"]], async (...tokens) => {
  const unsent = [...tokens];
  say`const unsent = ${unsent};`;
  say`const baseUrl = await serve(() =>\n  Response.json({ token: unsent.shift() }),\n);`;
  const baseUrl = await serve((_, response) =>
    send(response, json({ token: unsent.shift() })),
  );
  for (const token of tokens) {
    say`await fetchToken(baseUrl, "my-key");`;
    same(await fetchToken(baseUrl, "my-key"), token);
  }
});

cases(1, [[""], ["/API/v2.1/tokens"], ["/my%20api"]], async (path) => {
  await tokenFrom(good, path);
  same(
    service.seen.map((request) => `${request.method} ${pathOf(request)}`),
    [`POST ${path}/tokens`],
    "The server is sent something else.",
  );
});

cases(2, [["0"], ["Ab 9+/$&%20=="]], async (key) => {
  await tokenFrom(good, "", key);
  same(service.seen[0]?.headers["x-api-key"], key, "It sends the wrong key.");
});

cases(3, [[["a", "b", "a"]]], async (keys) => {
  say`// The server's token is the key that it was sent.`;
  service.handle(({ headers }, response) =>
    send(response, json({ token: headers["x-api-key"] })),
  );
  say`await Promise.all(${keys}.map((key) => fetchToken(baseUrl, key)));`;
  const calls = keys.map((key) => fetchToken(service.baseUrl, key));
  same(await Promise.all(calls), keys);
});

cases(
  3,
  [
    [json({ token: "" })],
    [json({ token: "007" }, { status: 201 })],
    [json({ token: ' Ab"é+%20 ' }, { status: 299 })],
    [json({ old: { token: "a" }, token: "b", error: "c" })],
    [json({ token: "t1" }, { headers: left("0") })],
    [text('{ "token": "t1" }')],
  ],
  async (reply) => same(await tokenFrom(reply), JSON.parse(reply.body).token),
);

cases(
  4,
  [
    [failure(401, left("0")), UnauthorisedError],
    [failure(404), NotFoundError],
    [failure(429), RateLimitError],
    [failure(403, left("0")), RateLimitError],
    [failure(403), ApiError],
    [failure(403, left("10")), ApiError],
    [failure(300), ApiError],
    [failure(400, left("0")), ApiError],
    [json({ token: "t1" }, { status: 500 }), ApiError],
  ],
  (reply, kind) => failsWith(tokenFrom(reply), kind, reply.status),
);

cases(
  5,
  [
    [text("")],
    [text(null, { status: 204 })],
    [text('{"token":"t1"')],
    [json("t1")],
    [json(7)],
    [json([{ token: "t1" }])],
    [json({ token: null })],
    [json({ token: true })],
    [json({ token: ["t1"] })],
    [json({ access_token: "t1", data: { token: "t1" } })],
  ],
  (reply) => failsWithOwn(tokenFrom(reply), DecodeError),
);
