import { cases, check, same, say, some } from "kata/checks";
import { apiWith, hasStatus, isJson, shows } from "./shows.check.ts";

const tides = { id: "tides", title: "Tides" };
const refusals = ["POST", "PUT", "PATCH", "DELETE"].flatMap((method) => [
  [method, "/shows"],
  [method, "/shows/tides"],
]);

check(
  1,
  [shows(1), some.of("http://podcasts.test", "https://shows.test:8443")],
  async (list, origin) => {
    const send = apiWith(list);
    for (const show of [...list, list[0]]) {
      await isJson(await send("GET", `/shows/${show.id}`, origin), show);
    }
    await isJson(await send("GET", "/shows", origin), list);
  },
  { runs: 12 },
);

cases(
  2,
  [
    ...["tide", "ides", "tides-2", "0", "length", "constructor", "shows"].map(
      (unknown) => [[tides], unknown],
    ),
    [[], "tides"],
    [[{ id: "7", title: "Seven" }], "07"],
    [[{ id: "a-b", title: "moths" }], "moths"],
  ],
  async (list, unknown) => {
    hasStatus(await apiWith(list)("GET", `/shows/${unknown}`), 404);
  },
);

cases(2, [[]], async () => {
  await apiWith([tides], "other")("GET", "/shows/tides");
  hasStatus(await apiWith([])("GET", "/shows/tides"), 404);
});

cases(
  3,
  [
    ...["/tides", "/show", "/show/tides", "/shows-tides", "/showstides"],
    ...["/showstoppers/tides", "/old/shows/tides", "/shows/old/tides"],
    ...["/shows/tides/tides", "/shows/shows/tides", "/shows/tides/a/b"],
    ...["/shows.json", "/shows/tides.json", "/shows/t.des", "/shows/50%"],
    ...["/Shows", "/SHOWS/tides", "/shows/Tides", "/shows/__proto__"],
    ...["/shows//tides", "/shows/tides//extra", "//old/shows", "/constructor"],
  ].map((path) => [path]),
  async (path) => hasStatus(await apiWith([tides])("GET", path), 404),
);

cases(4, refusals, async (method, path) => {
  const send = apiWith([tides]);
  hasStatus(await send("GET", path), 200);
  hasStatus(await send(method, path), 405);
  await isJson(await send("GET", "/shows"), [tides]);
});

cases(4, [["POST"]], async (method) => {
  hasStatus(await apiWith([])(method, "/shows"), 405);
});

cases(5, refusals, async (method, path) => {
  const response = await apiWith([tides])(method, path);
  same(response.headers.get("allow"), "GET", "The allow header is wrong.");
});

cases(
  6,
  ["?", "?id=owls", "?limit=0", "?from=/shows/tides", "?a=1&b=why?"].map(
    (query) => [query],
  ),
  async (query) => {
    const send = apiWith([tides]);
    await isJson(await send("GET", `/shows${query}`), [tides]);
    await isJson(await send("GET", `/shows/tides${query}`), tides);
    hasStatus(await send("GET", `/nowhere${query}`), 404);
    hasStatus(await send("PUT", `/shows${query}`), 405);
  },
);

// A refusal's body is left open, but a server has to read it every time.
cases(2, [["/shows/owls"]], (path) => canBeSentTwice("GET", path));
cases(3, [["/nowhere"]], (path) => canBeSentTwice("GET", path));
cases(4, [["/shows"]], (path) => canBeSentTwice("POST", path));

async function canBeSentTwice(method, path) {
  const send = apiWith([tides]);
  for (const _ of [1, 2]) {
    const response = await send(method, path);
    say("// Read that answer's text().");
    await response.text();
  }
}
