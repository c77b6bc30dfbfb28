import { cases, rejects, same, say, within } from "kata/checks";
import { HttpError } from "./errors.ts";
import { fetchFeed } from "./feed.ts";
import { answer, changing, feed, redirect, serving } from "./servers.check.ts";

const tides = feed("Tides");

function failure(url) {
  say("await fetchFeed(url);");
  return rejects(within(fetchFeed(url)), HttpError);
}

function holds(error, status) {
  same(error.status, status, "The error holds the wrong status.");
}

async function succeeds(url) {
  say("await fetchFeed(url);");
  same((await within(fetchFeed(url))).title, "Tides", "The title is wrong.");
}

cases(
  1,
  [
    [answer(401, tides)],
    [answer(403, "{", { "content-type": "application/json" })],
    [answer(410)],
    [answer(499, tides)],
  ],
  async (listener) => failure(await serving(listener)),
);

cases(1, [[]], async () => {
  const { url, becomes } = await changing(answer(200, tides));
  await succeeds(url);
  becomes(answer(404));
  await failure(url);
});

cases(2, [[]], async () => {
  const { url, becomes } = await changing(answer(429, '{"status":400}'));
  const first = await failure(url);
  becomes(answer(410));
  holds(await failure(url), 410);
  say("// Now look at the first error.");
  holds(first, 429);
});

cases(
  3,
  [
    [502, answer(502)],
    [599, answer(599, tides)],
    [304, answer(304)],
    [302, answer(302, tides)],
    [500, redirect(307, answer(500))],
  ],
  async (status, listener) => {
    holds(await failure(await serving(listener)), status);
  },
);

cases(
  4,
  [201, 202, 206].map((status) => [answer(status, tides)]),
  async (listener) => succeeds(await serving(listener)),
);

cases(
  "Leave redirects to `fetch`, which follows them",
  [[redirect(301, answer(200, tides))]],
  async (listener) => succeeds(await serving(listener)),
);

cases(4, [[]], async () => {
  const { url, becomes } = await changing(answer(404));
  await failure(url);
  becomes(answer(200, tides));
  await succeeds(url);
});
