import { cases, check, same, some } from "kata/checks";
import { answersAgain, body, jsonOf, status } from "./answers.check.ts";
import { hasStatus, make, textOf, to } from "./requests.check.ts";
import { content, html, json, xml } from "./responses.ts";

const type = some.of(
  ...["text/csv", "application/json", "text/html", "image/SVG+xml"],
  ...["text/plain; charset=ISO-8859-1", "text/plain"],
);

async function sends(ask, code, label, read, expected) {
  make("other", { content }, 202, "text/other", "other");
  const response = await ask();
  hasStatus(response, code);
  same(response.headers.get("content-type"), label, "The type is wrong.");
  same(await read(response), expected, "The body is wrong.");
}

function sendsJson(code, value) {
  const expected = JSON.parse(JSON.stringify(value));
  const ask = make("handler", { json }, code, value);
  return sends(ask, code, "application/json", jsonOf, expected);
}

check(
  1,
  [status, type, body],
  (code, label, text) =>
    sends(
      make("handler", { content }, code, label, text),
      code,
      label,
      textOf,
      text,
    ),
  { runs: 12, examples: [[200, "application/json", "{ a"]] },
);

for (const [rule, maker, label] of [
  [2, { xml }, "application/xml"],
  [3, { html }, "text/html"],
]) {
  check(
    rule,
    [status, body],
    (code, text) =>
      sends(make("handler", maker, code, text), code, label, textOf, text),
    { runs: 10 },
  );
}

cases(
  4,
  [
    [200, {}],
    [404, { b: { c: [null, 0, ""] }, a: ' é "\n', none: undefined }],
    [500, { at: new Date(0), status: 201 }],
  ],
  sendsJson,
);

cases(
  5,
  [
    0,
    false,
    "",
    "7",
    '{"a":1}',
    'a "b"\\\n',
    [],
    [2, [1]],
    -1.5,
    true,
    Number.NaN,
  ].map((value) => [400, value]),
  sendsJson,
);

cases(
  6,
  [
    [{ content }, ["text/csv", "a"], "text/csv", textOf],
    [{ xml }, ["a"], "application/xml", textOf],
    [{ html }, ["a"], "text/html", textOf],
    [{ json }, ["a"], "application/json", jsonOf],
  ],
  async (maker, args, label, read) => {
    const ask = make("handler", maker, 201, ...args);
    await answersAgain(ask, 201, read, "a");
    const { headers } = await ask(to("/", { headers: { accept: "text/csv" } }));
    same(headers.get("content-type"), label, "The type is wrong.");
  },
);
