import { cases, named, same, say, show } from "kata/checks";
import { DecodeError } from "./errors.ts";
import { failsWithOwn } from "./failures.check.ts";
import { listRepos } from "./repos.ts";
import { json, sharedService, text } from "./service.check.ts";
import { wireRepo } from "./wire-repo.ts";

const service = sharedService();

function listFrom(reply) {
  service.answer(reply);
  say`await listRepos(baseUrl, "a");`;
  return listRepos(service.baseUrl, "a");
}

function refuses(rule, replies) {
  cases(
    rule,
    replies.map((reply) => [reply]),
    (reply) => failsWithOwn(listFrom(reply), DecodeError),
  );
}

const good = named('wireRepo("a")', wireRepo("a"));
const goodBut = (changes) =>
  named(`{ ...wireRepo("a"),${show(changes).slice(1)}`, {
    ...good,
    ...changes,
  });

/** A list for each bad item. They take turns to be alone, first and between. */
const listsWith = (items) =>
  items.map((bad, at) => json([[bad], [bad, good], [good, bad, good]][at % 3]));

const spoilt = (field, values) =>
  listsWith(values.map((value) => goodBut({ [field]: value })));

refuses(1, [
  text(""),
  text(" "),
  text("[] and more"),
  text("[", { headers: { "content-type": "application/json" } }),
  text(null, { status: 204 }),
  text("<html>", { status: 201 }),
]);

refuses(
  2,
  [0, "", "[]", good, { length: 0 }, { items: [] }].map((value) => json(value)),
);

refuses(3, listsWith([7, "a", null, [good], false, []]));

refuses(4, [
  ...spoilt("name", [null, ["a"], false]),
  json([goodBut({ name: undefined, full_name: "a" })]),
]);

refuses(5, [
  ...spoilt("stargazers_count", [null, true, [3], ""]),
  json([goodBut({ stargazers_count: undefined, stars: 3 })]),
  json([goodBut({ description: null, stargazers_count: "3" })]),
]);

refuses(6, spoilt("description", [0, undefined, false, {}, ["a"]]));

cases(5, [[-1], [1.5]], async (stars) => {
  const repos = await listFrom(json([goodBut({ stargazers_count: stars })]));
  same(repos, [{ name: "a", description: good.description, stars }]);
});

cases(
  "Other fields are ignored, and so is the `content-type`",
  [
    [json([goodBut({ id: "x", stars: null, owner: 7 })])],
    [json([good], { headers: { "content-type": "text/html" } })],
  ],
  async (reply) => {
    const { name, description, stargazers_count: stars } = good;
    same(await listFrom(reply), [{ name, description, stars }]);
  },
);
