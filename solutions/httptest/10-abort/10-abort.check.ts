import {
  cases,
  FAULTS,
  must,
  rejects,
  same,
  say,
  serve,
  show,
  within,
} from "kata/checks";
import { HttpError } from "./errors.ts";
import { fetchFeed } from "./feed.ts";
import { gate } from "./notes.check.ts";
import { answer, changing, faulty, feed, serving } from "./servers.check.ts";

const tides = answer(200, feed("Tides"));
const [silent, halfWay] = FAULTS.stalls;

function download(url, signal) {
  say("await fetchFeed(url, { signal });");
  return within(fetchFeed(url, { signal }));
}

async function rejectsWithReason(promise, signal) {
  const error = await rejects(promise);
  must(
    error === signal.reason,
    () => `It rejects with ${show(error)}.\nThat is not signal.reason itself.`,
  );
}

cases(
  1,
  [
    [silent, undefined],
    [silent, new TypeError("gone")],
    [silent, { left: true }],
    [halfWay, "gone"],
  ],
  async (fault, reason) => {
    const controller = new AbortController();
    say`// url is ${faulty(fault)}.`;
    say`// At that point, call controller.abort(${reason}).`;
    const url = await serve(async (request, response) => {
      await faulty(fault)(request, response);
      controller.abort(reason);
    });
    const { signal } = controller;
    await rejectsWithReason(download(url, signal), signal);
  },
);

cases(1, [[new Error("gone")]], async (reason) => {
  const controller = new AbortController();
  const { signal } = controller;
  const arrival = gate();
  say("// The server gives a feed at /quick, and never answers elsewhere.");
  let waiting = 0;
  const url = await serve((request, response) => {
    if (request.url === "/quick") tides(request, response);
    else if (++waiting === 2) arrival.open();
  });
  say('const a = fetchFeed(url + "/a", { signal });');
  say('const b = fetchFeed(url + "/b", { signal });');
  const both = ["/a", "/b"].map((path) => fetchFeed(url + path, { signal }));
  await within(arrival.opened, "It does not send both requests.");
  say('await fetchFeed(url + "/quick", { signal });');
  await within(fetchFeed(`${url}/quick`, { signal }));
  say`controller.abort(${reason});\nawait Promise.allSettled([a, b]);`;
  controller.abort(reason);
  await Promise.all(both.map((one) => rejectsWithReason(within(one), signal)));
});

cases(2, [[undefined], [{ left: true }]], async (reason) => {
  const url = await serving(tides);
  say("await fetchFeed(url);");
  await within(fetchFeed(url));
  say`const signal = AbortSignal.abort(${reason});`;
  const signal = AbortSignal.abort(reason);
  await rejectsWithReason(download(url, signal), signal);
});

cases(3, [[{}], [{ signal: undefined }]], async (options) => {
  const url = await serving(tides);
  say`await fetchFeed(url, ${options});`;
  same((await within(fetchFeed(url, options))).title, "Tides");
});

cases(3, [[404], [503], [300]], async (status) => {
  const { url, becomes } = await changing(answer(status, feed("No")));
  say("const { signal } = new AbortController();");
  const { signal } = new AbortController();
  const error = await rejects(download(url, signal), HttpError);
  same(error.status, status, "The error holds the wrong status.");
  becomes(answer(203, feed("é", ["a"])));
  const { title, episodes } = await download(url, signal);
  same({ title, episodes }, { title: "é", episodes: ["a"] });
});

cases(3, [[]], async () => {
  const [arrival, release] = [gate(), gate()];
  say("// The server holds back its answers until after the abort.");
  const url = await serve(async (request, response) => {
    arrival.open();
    await release.opened;
    tides(request, response);
  });
  const [leaving, staying] = [new AbortController(), new AbortController()];
  say("fetchFeed(url, { signal: leaving.signal }).catch(() => {});");
  fetchFeed(url, { signal: leaving.signal }).catch(() => {});
  say("const other = fetchFeed(url, { signal: staying.signal });");
  const other = fetchFeed(url, { signal: staying.signal });
  await within(arrival.opened);
  say("leaving.abort();\nawait other;");
  leaving.abort();
  release.open();
  same((await within(other)).title, "Tides");
  say("await fetchFeed(url);");
  same((await within(fetchFeed(url))).title, "Tides");
});
