import {
  cases,
  FAULTS,
  misbehave,
  must,
  rejects,
  same,
  say,
  serve,
} from "kata/checks";
import {
  ApiError,
  DecodeError,
  ForeignLinkError,
  NotFoundError,
  RateLimitError,
  UnauthorisedError,
} from "./errors.ts";
import { failsWith, failsWithOwn, failure, left } from "./failures.check.ts";
import {
  answerInMemory,
  chain,
  entry,
  namesOf,
  page,
  paged,
  sayPages,
} from "./pages.check.ts";
import { listRepos } from "./repos.ts";
import { json, send, sharedService, text, under } from "./service.check.ts";

const service = sharedService();

function list(pages, path = "") {
  service.handle(paged(pages));
  say`await listRepos(${under(path)}, "a");`;
  return listRepos(service.baseUrl + path, "a");
}

async function listsEveryPage(pages, path = "") {
  sayPages(pages);
  const names = Object.values(pages).flatMap((one) => one.names);
  const listing = list(pages, path);
  await listing.catch(() => {});
  same(
    service.seen.slice(1).map((request) => request.url),
    Object.keys(pages).slice(1),
    "After the first page, it asks for the wrong ones.",
  );
  same(namesOf(await listing), names);
}

const twoPages = (path) => ({
  first: page(["b", "a"], entry("next", path)),
  [path]: page(["a", "b"]),
});

cases(1, [[twoPages("/orgs/a/repos?page=2")]], listsEveryPage);

cases(
  "Each URL is complete … so follow it and do not build your own",
  [[twoPages("/More/?ids=1,2;3&q=a%2Fb+c%20d&rel=last"), "/api/v3"]],
  listsEveryPage,
);

cases(
  2,
  [
    [{ ...chain(2), first: page([], entry("next", "/2")) }],
    [
      {
        first: page(["a", "b"], entry("next", "/p?at=9")),
        "/p?at=9": page([], entry("next", "/p?at=1")),
        "/p?at=1": page(["c"], entry("next", "/p")),
        "/p": page(["d"]),
      },
    ],
  ],
  listsEveryPage,
);

cases(2, [[102]], async (length) => {
  say`// There are ${length} pages, and each has one repository.`;
  const pages = chain(length);
  answerInMemory(pages);
  const repos = await list(pages);
  same(repos.length, length, "The list has the wrong length.");
});

const prev = entry("prev", "/before?next=1");
const next = entry("next", "/2");
const last = entry("last", "/2");
const farther = entry("last", "/next");

cases(
  3,
  [
    [[prev, next, farther]],
    [[farther, prev, next]],
    [[next, farther, prev]],
    [[last, next]],
  ],
  (entries) =>
    listsEveryPage({
      first: page(["a"], entries.join(", ")),
      "/2": page(["b"], [prev, last].join(", ")),
    }),
);

cases(4, [[{ token: "abc" }, {}]], async (...calls) => {
  say`// There are three pages. Make both calls at once.`;
  service.handle(paged(chain(3)));
  for (const options of calls) say`listRepos(baseUrl, "a", ${options});`;
  const lists = await Promise.all(
    calls.map((options) => listRepos(service.baseUrl, "a", options)),
  );
  const sent = (name) =>
    service.seen.map(({ headers }) => headers[name] ?? null);
  same(
    sent("authorization").sort(),
    [...Array(3).fill("Bearer abc"), null, null, null],
    "Three requests should have the token, and three should not.",
  );
  same(
    [...new Set(sent("accept"))],
    ["application/vnd.github+json"],
    "A request has the wrong `accept`.",
  );
  same(lists.map(namesOf), [
    ["1", "2", "3"],
    ["1", "2", "3"],
  ]);
});

function listUntil(number, reply) {
  say`// Page ${number} is the last, and its answer is\n${reply};`;
  return list({
    ...chain(number),
    [`/${number}`]: (response) => send(response, reply),
  });
}

cases(
  5,
  [
    [2, failure(404), NotFoundError],
    [2, failure(401), UnauthorisedError],
    [2, failure(403, left("0")), RateLimitError],
    [2, failure(429), RateLimitError],
    [3, json([], { status: 500 }), ApiError],
  ],
  (number, reply, kind) =>
    failsWith(listUntil(number, reply), kind, reply.status),
);

cases(5, [[text("<html>")], [json({})], [json([{ name: "a" }])]], (reply) =>
  failsWithOwn(listUntil(2, reply), DecodeError),
);

cases(
  5,
  FAULTS.drops.map((fault) => [fault]),
  async (fault) => {
    say(`// On the second page, the server ${fault}.`);
    await rejects(
      list({ ...chain(2), "/2": (response) => misbehave(response, fault) }),
    );
    say`// The server recovers.`;
    same(namesOf(await list(chain(2))), ["1", "2"]);
  },
);

// Whatever their origins, these all lead to servers that the check owns.
cases(
  6,
  [
    [1, "http://127.0.0.1:OTHER/more"],
    [2, "http://127.0.0.1:OTHER/more?from=http://127.0.0.1:PORT/"],
    [1, "https://127.0.0.1:PORT/more"],
    [1, "http://[::ffff:127.0.0.1]:PORT/more"],
    [1, "http://127.0.0.1:PORT@127.0.0.1:OTHER/more"],
  ],
  async (number, target) => {
    let visited = false;
    const other = await serve((_, response) => {
      visited = true;
      send(response, json([]));
    });
    say`// Your server is on PORT, and a second is on OTHER.`;
    say(`// The next link of page ${number} is\n//   ${target}`);
    const url = target
      .replace("PORT", new URL(service.baseUrl).port)
      .replace("OTHER", new URL(other).port);
    const where = number === 1 ? "first" : `/${number}`;
    const listing = list({
      ...chain(number),
      [where]: page(["a"], `<${url}>; rel="next"`),
    });
    await failsWithOwn(listing, ForeignLinkError);
    must(!visited && service.seen.length === number, "It visits the link.");
  },
);

cases(6, [["HTTP"]], async (scheme) => {
  say(`// The next link begins ${scheme}://, which is still the same origin.`);
  const link = `<${service.baseUrl.replace("http", scheme)}/2>; rel="next"`;
  same(namesOf(await list({ ...chain(2), first: page(["1"], link) })), [
    "1",
    "2",
  ]);
});
