import { cases, same, say } from "kata/checks";
import { listRepos } from "./repos.ts";
import { json, pathOf, sharedService, under } from "./service.check.ts";

const service = sharedService();

/** Makes a call with each of the options, and gives the last request. */
async function lastRequest(...calls) {
  service.answer(json([]));
  for (const options of calls) {
    say`await listRepos(baseUrl, "a", ${options});`;
    await listRepos(service.baseUrl, "a", options);
  }
  same(service.seen.length, calls.length, "Each call should send one request.");
  return service.seen.at(-1);
}

const wrong = (header) => `The last request has the wrong \`${header}\`.`;
const reused = { token: "abc" };

cases(1, [[{ token: "abc" }, { token: undefined }]], async (...calls) => {
  const { headers } = await lastRequest(...calls);
  same(headers.accept, "application/vnd.github+json", wrong("accept"));
});

cases(
  2,
  [
    [{ token: "abc" }, { token: "0" }],
    [reused, reused],
    [{ token: "ghp_Ab.9+/$&%20==" }],
    [{ token: "Bearer" }],
    [{ token: "Bearer abc" }],
  ],
  async (...calls) => {
    const expected = `Bearer ${calls.at(-1).token}`;
    const { headers } = await lastRequest(...calls);
    same(headers.authorization, expected, wrong("authorization"));
  },
);

cases(
  3,
  [
    [{ token: "abc" }, undefined],
    [{ token: "abc" }, {}],
    [{ token: undefined }],
  ],
  async (...calls) => {
    const { headers } = await lastRequest(...calls);
    same(headers.authorization ?? null, null, wrong("authorization"));
  },
);

cases(2, [[{ token: "abc" }, { token: "def" }]], async (...calls) => {
  service.answer(json([]));
  say`// Make both calls at once.`;
  for (const options of calls) say`listRepos(baseUrl, "a", ${options});`;
  await Promise.all(
    calls.map((options) => listRepos(service.baseUrl, "a", options)),
  );
  same(
    service.seen.map(({ headers }) => headers.authorization).sort(),
    ["Bearer abc", "Bearer def"],
    "Each request should have its own token.",
  );
});

cases(
  4,
  [
    ["", "a/b/c??##"],
    ["", "a%20b%2F"],
    ["", " Tea  Room "],
    ["", "$&+,:;=@"],
    ["", "!'()*~-_."],
    ["", '"<>[\\]^`{|}\t'],
    ["", "/../a/"],
    ["", "é e\u0301 😀"],
    ["/api/v3", "tea/cake?"],
  ],
  async (path, org) => {
    service.answer(json([]));
    say`await listRepos(${under(path)}, ${org});`;
    await listRepos(service.baseUrl + path, org);
    same(
      service.seen.map(pathOf),
      [`${path}/orgs/${encodeURIComponent(org)}/repos`],
      "It asks for the wrong path.",
    );
  },
);
