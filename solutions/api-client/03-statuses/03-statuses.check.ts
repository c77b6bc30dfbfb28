import { cases, rejects, same, say } from "kata/checks";
import {
  ApiError,
  NotFoundError,
  RateLimitError,
  UnauthorisedError,
} from "./errors.ts";
import { failsWith, failure, left } from "./failures.check.ts";
import { listRepos } from "./repos.ts";
import { json, send, sharedService, text } from "./service.check.ts";

const service = sharedService();

function listFrom(reply, options?) {
  service.answer(reply);
  if (options) say`await listRepos(baseUrl, "a", ${options});`;
  else say`await listRepos(baseUrl, "a");`;
  return listRepos(service.baseUrl, "a", options);
}

const isA = (kind) => (reply, options?) =>
  failsWith(listFrom(reply, options), kind, reply.status);

const SAYS_JSON = { "content-type": "application/json" };
const CUT_SHORT = { "content-length": "99" };

cases(
  1,
  [
    [text(null, { status: 304 })],
    [failure(302)],
    [json([], { status: 500 })],
    [json(null, { status: 422 })],
    [json({ status: "200", message: "Not Found" }, { status: 400 })],
    [failure(599, SAYS_JSON)],
    [failure(502, CUT_SHORT)],
  ],
  isA(ApiError),
);

cases(
  "A status fails when it is not in the 200s",
  [
    [json([], { status: 201, headers: left("0") })],
    [json([], { status: 299 })],
    [json([], { headers: left("0") })],
  ],
  async (reply) => same(await listFrom(reply), []),
);

cases(
  "Every one carries the response's `status`",
  [
    [500, 502],
    [429, 403],
  ],
  async (...statuses) => {
    const errors = [];
    for (const status of statuses) {
      say`// The server answers ${status}, with ${left("0")}.`;
      service.handle((_, response) =>
        send(response, failure(status, left("0"))),
      );
      say`await listRepos(baseUrl, "a").catch((error) => error);`;
      errors.push(await rejects(listRepos(service.baseUrl, "a"), ApiError));
    }
    same(
      errors.map((error) => error.status),
      statuses,
      "Each error should keep its own `status`.",
    );
  },
);

cases(
  2,
  [[failure(401, left("0"))], [text("", { status: 401 }), { token: "abc" }]],
  isA(UnauthorisedError),
);

cases(
  3,
  [[failure(404, left("0"))], [json([], { status: 404 }), { token: "abc" }]],
  isA(NotFoundError),
);

cases(
  4,
  [[failure(429, left("41"))], [failure(429, left("0")), { token: "abc" }]],
  isA(RateLimitError),
);

cases(5, [[failure(403, left("0")), { token: "abc" }]], isA(RateLimitError));

cases(
  6,
  [
    ...["1", "10", "-1", "", "none"].map((count) => [
      failure(403, left(count)),
    ]),
    [failure(403, { "retry-after": "0" }), { token: "abc" }],
    [json({ message: "API rate limit exceeded" }, { status: 403 })],
    ...[400, 402, 405, 410, 451].map((status) => [failure(status, left("0"))]),
    [failure(503, { "retry-after": "0" })],
  ],
  isA(ApiError),
);
