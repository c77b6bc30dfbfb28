import { cases, check, fc, same, say, serve, some } from "kata/checks";
import { listRepos } from "./repos.ts";
import { json, pathOf, send, sharedService, under } from "./service.check.ts";
import { wireRepo } from "./wire-repo.ts";

const SENDS = "It sends `GET <baseUrl>/orgs/<org>/repos`";
const RETURNS = "Return just those, keeping the items in order";

const service = sharedService();

const toRepo = ({ name, description, stargazers_count }) => ({
  name,
  description,
  stars: stargazers_count,
});

const namesIn = (lists) => lists.map((list) => list.map((repo) => repo.name));

cases(SENDS, [["kettle", "cosy"]], async (...names) => {
  const unsent = names.map(wireRepo);
  say`const unsent = ${names}.map(wireRepo);`;
  say`const baseUrl = await serve(() => Response.json(unsent.splice(0, 1)));`;
  const baseUrl = await serve((_, response) =>
    send(response, json(unsent.splice(0, 1))),
  );
  say`await listRepos(baseUrl, "a");\nawait listRepos(baseUrl, "a");`;
  const lists = [await listRepos(baseUrl, "a"), await listRepos(baseUrl, "a")];
  same(
    namesIn(lists),
    [[names[0]], [names[1]]],
    "Each call needs its own list.",
  );
});

cases(SENDS, [["a", "b"]], async (...orgs) => {
  say`// The server gives each org one repository, with the org's own name.`;
  service.handle((request, response) =>
    send(response, json([wireRepo(request.url.split("/")[2])])),
  );
  say`await Promise.all(${orgs}.map((org) => listRepos(baseUrl, org)));`;
  const calls = orgs.map((org) => listRepos(service.baseUrl, org));
  same(namesIn(await Promise.all(calls)), [[orgs[0]], [orgs[1]]]);
});

cases(
  SENDS,
  [
    ["", "Tea-Room"],
    ["/api", "a.b_c"],
    ["/API/v3.1/orgs", "orgs"],
    ["/my%20api", "0"],
  ],
  async (path, org) => {
    service.answer(json([]));
    say`await listRepos(${under(path)}, ${org});`;
    await listRepos(service.baseUrl + path, org);
    same(
      service.seen.map((request) => `${request.method} ${pathOf(request)}`),
      [`GET ${path}/orgs/${org}/repos`],
      "The server is sent something else.",
    );
  },
);

const item = fc
  .tuple(
    some.of("a", "b", "B", "10", "9", " a ", "", "__proto__", "é😀"),
    some.of(null, "a", "", " A ", "null", "a\nb"),
    some.of(0, 1, 10, 9, 1234, 2 ** 32 + 1),
    some.of(
      {},
      { id: 1, full_name: "x/y" },
      { stars: 7, watchers_count: 8 },
      { fork: true, archived: true },
      { private: true, disabled: true },
      { owner: { name: "x" } },
    ),
  )
  .map(([name, description, stargazers_count, others]) => ({
    name,
    description,
    stargazers_count,
    ...others,
  }));

check(
  RETURNS,
  [some.list(item, 8)],
  async (items) => {
    service.handle((_, response) => send(response, json(items)));
    say`const baseUrl = await serve(() => Response.json([`;
    for (const one of items) say`  ${one},`;
    say`]));\nawait listRepos(baseUrl, "a");`;
    same(await listRepos(service.baseUrl, "a"), items.map(toRepo));
  },
  { runs: 12, examples: [[[]]] },
);

cases(RETURNS, [[1200, "☕".repeat(20)]], async (length, name) => {
  const items = Array(length).fill(wireRepo(name));
  const reply = { ...json([]), body: JSON.stringify(items) };
  service.handle((_, response) => send(response, reply));
  say`const items = Array(${length}).fill(wireRepo("☕".repeat(20)));`;
  say`const baseUrl = await serve(() => Response.json(items));`;
  say`await listRepos(baseUrl, "a");`;
  const repos = await listRepos(service.baseUrl, "a");
  const whole = repos.filter((repo) => repo.name === name);
  same(whole.length, length, "Some of the names do not come back whole.");
});
