import { cases, same, say, serve, within } from "kata/checks";
import { fetchFeed } from "./feed.ts";
import { answer, changing, delivered, feed, serving } from "./servers.check.ts";

async function downloads(url, title, episodes = []) {
  say("await fetchFeed(url);");
  const got = await within(fetchFeed(url));
  same({ title: got.title, episodes: got.episodes }, { title, episodes });
}

cases(
  1,
  [
    ["", []],
    ["b", ["b", "a", "", "b"]],
    [" A  b ", ["a\nb", "&lt;", "<&<&", "50%+$&"]],
    ["Long", Array.from({ length: 3000 }, (_, n) => `${n}`)],
  ],
  async (title, episodes) => {
    const url = await serving(answer(200, feed(title, episodes)));
    await downloads(url, title, episodes);
  },
);

cases(1, [[]], async () => {
  const { url, becomes } = await changing(answer(200, feed("Old", ["a"])));
  await downloads(url, "Old", ["a"]);
  becomes(answer(200, feed("New", ["b"])));
  await downloads(url, "New", ["b"]);
});

cases(1, [[["a", "b"]]], async (titles) => {
  say('// The server gives the feed "a" for ?a, and "b" for ?b.');
  const url = await serve((request, response) => {
    const title = request.url.at(-1);
    response.end(feed(title, [title]));
  });
  say('await Promise.all([fetchFeed(url + "?a"), fetchFeed(url + "?b")]);');
  const downloads = titles.map((title) => fetchFeed(`${url}?${title}`));
  same(
    (await within(Promise.all(downloads))).map((got) => [
      got.title,
      got.episodes,
    ]),
    titles.map((title) => [title, [title]]),
    "These are the titles and episodes that it gives.",
  );
});

cases(
  2,
  [[["/", "/Feeds/", "/a%20b//c%2Fd", "/a?b=%20+%26&A&b=/?", "/a?b=2/"]]],
  async (paths) => {
    const seen = new Set();
    say("// The server notes the method and the URL of each request.");
    const url = await serve((request, response) => {
      seen.add(`${request.method} ${request.url}`);
      response.end(feed("Tides"));
    });
    for (const path of paths) {
      seen.clear();
      say`await fetchFeed(url + ${path});`;
      await within(fetchFeed(url + path));
      same([...seen], [`GET ${path}`], "The server gets other requests.");
    }
  },
);

cases(
  3,
  [["application/rss+xml"], ["text/xml; charset=iso-8859-1"]],
  async (type) => {
    const title = "é 潮 😀 ½";
    const reply = answer(200, feed(title), { "content-type": type });
    await downloads(await serving(reply), title);
  },
);

cases(3, [["é"]], async (title) => {
  const body = feed(title);
  const middle = body.indexOf(title) + 1;
  say`// The server sends ${body} in two pieces.`;
  say`// The first ends between the two bytes of ${title}.`;
  const url = await serve(async (_, response) => {
    response.write(body.subarray(0, middle));
    await delivered();
    response.end(body.subarray(middle));
  });
  await downloads(url, title);
});
