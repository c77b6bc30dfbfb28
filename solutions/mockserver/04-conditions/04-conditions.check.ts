import { cases, named, same, say } from "kata/checks";
import { bodyContains, methodIs, pathEndsWith } from "./matchers.ts";
import { make, to } from "./requests.check.ts";

/** Makes one condition, and asks it about each request in turn. */
async function decides(maker, argument, yeses, noes, requestFor) {
  const ask = make("condition", maker, argument);
  make("other", maker, "OTHER");
  for (const input of yeses) same(await ask(requestFor(input)), true);
  for (const input of noes) same(await ask(requestFor(input)), false);
}

const post = (body) => to("/", { method: "POST", body });

cases(
  1,
  [
    ["GET", ["HEAD", "POST", "OPTIONS"]],
    ["HEAD", ["GET"]],
    ["DELETE", ["GET", "PUT"]],
    ["PUT", ["PATCH"]],
    ["PATCH", ["PUT", "PROPPATCH"]],
    ["UNLOCK", ["LOCK"]],
  ],
  (wanted, others) =>
    decides({ methodIs }, wanted, [wanted, wanted], others, (method) =>
      to("/", { method }),
    ),
);

cases(
  2,
  [
    ["/tea", ["/tea/tea", "/teas/a/tea"], ["/tea/", "/Tea", "/"]],
    ["/tea", ["/50%/tea", "/tea#top"], ["/a-tea", "/a/te", "/tea/a"]],
    ["tea", ["/tea", "/a-tea"], ["/teas"]],
    ["/A/b", ["/A/b", "/c/A/b"], ["/a/b", "/c/b", "/b"]],
    [".xml", ["/a.xml"], ["/a-xml"]],
    ["/a+(b)$", ["/a+(b)$"], ["/aab"]],
    ["/", ["/", "/a/"], ["/a"]],
    ["", ["/a"], []],
    // The host of requestTo is 127.0.0.1.
    ["1/tea", ["/v1/tea"], ["/tea"]],
  ],
  (suffix, yeses, noes) => decides({ pathEndsWith }, suffix, yeses, noes, to),
);

cases(
  3,
  [
    ["/tea", ["/tea?", "/tea?a=/b", "/tea?a=?b"], ["/a?b=/tea", "/?/tea?"]],
    ["/tea?a=1", [], ["/tea?a=1"]],
  ],
  (suffix, yeses, noes) => decides({ pathEndsWith }, suffix, yeses, noes, to),
);

cases(
  4,
  [
    ["tea", ["a tea", "teas", "a\nsteam\nb"], ["te", "t ea", ""]],
    ["", ["a", "", null], []],
    [" a  b ", ["x a  b x"], ["a  b", " a b ", " b  a "]],
    ["a.b", ["a.b"], ["axb"]],
    ["(a+%20", ["(a+%20"], ["(a  "]],
    ['"é"\n', ['a"é"\n'], ['"e"\n']],
    ["null", ["null"], [null]],
    ["undefined", [], [null]],
  ],
  (text, yeses, noes) => decides({ bodyContains }, text, yeses, noes, post),
);

cases(
  4,
  [
    ["tea", "/", { method: "PUT", body: "tea" }, true],
    ["tea", "/", { method: "DELETE", body: "tea" }, true],
    ["tea", "/tea?tea", undefined, false],
    ["", "/", undefined, true],
  ],
  async (text, path, init, expected) => {
    const ask = make("condition", { bodyContains }, text);
    same(await ask(to(path, init)), expected);
  },
);

cases(4, [["thé"]], async (text) => {
  const ask = make("condition", { bodyContains }, text);
  const bytes = Buffer.from(text);
  const body = new Blob([
    "a".repeat(70_000),
    bytes.subarray(0, 3),
    bytes.subarray(3),
  ]);
  say`const bytes = Buffer.from(${text});`;
  say('const body = new Blob(["a".repeat(70_000),');
  say("  bytes.subarray(0, 3), bytes.subarray(3)]);");
  same(await ask(post(named("body", body))), true);
});

cases(5, [["Tea", ["Tea"], ["tea", "TEA"]]], (text, yeses, noes) =>
  decides({ bodyContains }, text, yeses, noes, post),
);
