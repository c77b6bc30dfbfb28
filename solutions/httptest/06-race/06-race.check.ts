import { cases, FAULTS, same, say, serve, within } from "kata/checks";
import { checkFeed } from "./health.ts";
import {
  answer,
  changing,
  faulty,
  feed,
  redirect,
  serving,
} from "./servers.check.ts";

async function isJudged(url, health) {
  say("await checkFeed(url);");
  same(await within(checkFeed(url)), health);
}

const judgedAs = (health) => async (listener) =>
  isJudged(await serving(listener), health);

cases(
  'A feed that downloads is `"ok"`',
  [[answer(203, feed(""))], [redirect(301, answer(200, feed("404", ["a"])))]],
  judgedAs("ok"),
);

cases('A feed that downloads is `"ok"`', [[]], async () => {
  const { url, becomes } = await changing(answer(410));
  await isJudged(url, "gone");
  becomes(answer(200, feed("Tides")));
  await isJudged(url, "ok");
});

cases('A 404 or a 410 means `"gone"`', [[]], async () => {
  const { url, becomes } = await changing(answer(200, feed("Tides")));
  await isJudged(url, "ok");
  becomes(answer(404));
  await isJudged(url, "gone");
});

cases(
  'Any other failure is `"failing"`',
  [
    ...[400, 401, 405, 409, 429, 451, 304].map((status) => [answer(status)]),
    [answer(503, "404 Not Found, 410 Gone")],
    [answer(200)],
  ],
  judgedAs("failing"),
);

cases(
  'Any other failure is `"failing"`',
  FAULTS.drops.map((fault) => [faulty(fault)]),
  async (listener) => {
    say`// url is ${listener}.`;
    await isJudged(await serve(listener), "failing");
  },
);

cases('Any other failure is `"failing"`', [["not a URL"]], async (url) => {
  say`const url = ${url};`;
  await isJudged(url, "failing");
});

cases('A 404 or a 410 means `"gone"`', [[]], async () => {
  say("// The server answers with the status in the query, and a feed.");
  const url = await serve((request, response) =>
    response.writeHead(Number(request.url.slice(-3))).end(feed("Tides")),
  );
  const queries = ["?410", "?200", "?500"];
  say`await Promise.all(${queries}.map((q) => checkFeed(url + q)));`;
  const checks = queries.map((query) => checkFeed(url + query));
  same(await within(Promise.all(checks)), ["gone", "ok", "failing"]);
});
