import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import {
  cases,
  FAULTS,
  misbehave,
  must,
  STATUSES,
  same,
  say,
  show,
  within,
} from "kata/checks";
import { afterAll, beforeAll } from "vitest";
import { NotFoundError, RefusedError } from "./customer-api.ts";
import { HttpCustomerApi } from "./http-customer-api.ts";
import { rejection } from "./rejection.check.ts";

const POST =
  "`POST /customers`, with the details as JSON, answers with the new customer";
const GET = "`GET /customers/<id>` answers with the customer";
const PUT =
  "`PUT /customers/<id>`, with the details as JSON, answers with no body";
const ESCAPES = "Pass an id through `encodeURIComponent`";
const NOT_FOUND =
  "Status 404 means that there is no such customer: reject with a `NotFoundError`";
const REFUSED = "The client already turns 422 into a `RefusedError`";
const OTHER =
  "The client already turns … any other failure into a plain `Error`";

// One server does for every case. Each says how it should answer.
let respond = (_response, _request) => {};
let last = { line: "", body: "" };
const server = createServer(async (request, response) => {
  const body = await text(request);
  last = { line: `${request.method} ${request.url}`, body };
  respond(response, request);
});
beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => {
  const closed = once(server.close(), "close");
  server.closeAllConnections();
  return closed;
});

const newApi = () =>
  new HttpCustomerApi(`http://127.0.0.1:${server.address().port}`);

function answerWith(status, json?) {
  say(`// The server answers ${status}, ${json ? show(json) : "with no body"}`);
  last = { line: "nothing", body: "" };
  const headers = json && { "content-type": "application/json" };
  respond = (response) =>
    response.writeHead(status, headers).end(JSON.stringify(json));
}

function call(api, method, argument) {
  say(`await api.${method}(${show(argument)});`);
  return within(api[method](structuredClone(argument)));
}

function expectSent(line, details?) {
  same(last.line, line, "This is the request that it makes.");
  if (!details) return;
  must(last.body.startsWith("{"), `It sends ${show(last.body)} as the body.`);
  const { name, email } = JSON.parse(last.body);
  same({ name, email }, details, "These are the details that it sends.");
}

const cafe = { name: "Cafe", email: "a@b.c" };
const awkward = [
  { name: ' "Null" Café ', email: " A@b.c" },
  { name: "", email: "" },
];
const succeeding = (...statuses) =>
  awkward.map((details, index) => [statuses[index], details]);

cases(POST, succeeding(201, 200), async (status, details) => {
  answerWith(status, { id: "7", ...details });
  same(await call(newApi(), "create", details), { id: "7", ...details });
  expectSent("POST /customers", details);
});

cases(GET, [[]], async () => {
  const api = newApi();
  for (const details of awkward) {
    answerWith(200, { id: "7", ...details });
    same(await call(api, "get", "7"), { id: "7", ...details });
    expectSent("GET /customers/7");
  }
});

cases(GET, [[["7", "8"]]], async (ids) => {
  say`// The server answers with the customer that it is asked for.`;
  respond = (response, { url }) =>
    response.end(JSON.stringify({ id: url.at(-1), ...cafe }));
  const api = newApi();
  say`await Promise.all(${ids}.map((id) => api.get(id)));`;
  same(
    await within(Promise.all(ids.map((id) => api.get(id)))),
    ids.map((id) => ({ id, ...cafe })),
  );
});

cases(PUT, succeeding(204, 200), async (status, details) => {
  const api = newApi();
  answerWith(status);
  await call(api, "update", { id: "7", ...details });
  expectSent("PUT /customers/7", details);
  answerWith(200, { id: "7", ...cafe });
  same(await call(api, "get", "7"), { id: "7", ...cafe });
});

cases(ESCAPES, [["a/b"], [" A?b?#é%20$&+ "]], async (id) => {
  const path = `/customers/${encodeURIComponent(id)}`;
  answerWith(200, { id, ...cafe });
  await call(newApi(), "get", id);
  expectSent(`GET ${path}`);
  answerWith(204);
  await call(newApi(), "update", { id, ...cafe });
  expectSent(`PUT ${path}`, cafe);
});

// The id is no status, however much it looks like one.
const ARGUMENTS = { get: "404", update: { id: "404", ...cafe }, create: cafe };
const METHODS = Object.keys(ARGUMENTS);
const pairs = (lefts, rights) =>
  lefts.flatMap((left) => rights.map((right) => [left, right]));
const failureOf = (method, kind) =>
  rejection(() => call(newApi(), method, ARGUMENTS[method]), kind);
const bodies = [undefined, { error: "no" }];

cases(NOT_FOUND, pairs(["get", "update"], bodies), (method, body) => {
  answerWith(404, body);
  return failureOf(method, NotFoundError);
});

cases(REFUSED, pairs(METHODS, bodies), (method, body) => {
  answerWith(422, body);
  return failureOf(method, RefusedError);
});

async function expectPlainError(method) {
  const error = await failureOf(method, Error);
  must(
    !(error instanceof NotFoundError || error instanceof RefusedError),
    `It rejects with a ${error.constructor.name}.`,
  );
}

const others = STATUSES.failure.filter((one) => one !== 404 && one !== 422);

cases(
  OTHER,
  [...pairs(["get", "update"], others), ...pairs(["create"], [400, 409, 500])],
  (method, status) => {
    answerWith(status, { error: "no" });
    return expectPlainError(method);
  },
);

const [beforeAnswering, inTheBody] = FAULTS.drops;

cases(
  OTHER,
  [...pairs(METHODS, [beforeAnswering]), ["get", inTheBody]],
  (method, fault) => {
    say(`// The server ${fault}.`);
    respond = (response) => misbehave(response, fault, JSON.stringify(cafe));
    return expectPlainError(method);
  },
);
