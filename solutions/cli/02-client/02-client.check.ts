import { cases, must, same, say, serve, turn } from "kata/checks";
import {
  bodiesOf,
  ISSUE,
  OTHER_ISSUES,
  serveAgain,
  serveIssue,
} from "./tracker.check.ts";
import { createIssue } from "./tracker.ts";

const draft = { title: "Slow", body: "Very." };

cases(1, [[]], async () => {
  const { url, received } = await serveIssue();
  for (const calls of [1, 2]) {
    say`await createIssue(url, ${draft});`;
    await createIssue(url, { ...draft });
    same(received.length, calls, "It sends the wrong number of requests.");
  }
});

cases(
  2,
  [
    [{ title: "Slow", body: "" }],
    [{ title: "", body: "Very." }],
    [{ title: " Too  slow ", body: " Very.\r\n" }],
    [{ title: "Café 😀", body: "C:\\new\t<$&> 50%" }],
    [{ title: "Сбой", body: "遅い" }],
    [{ title: "42", body: "null" }],
    [{ title: "Slow", body: "Very.", tracker: "ours" }],
  ],
  async (given) => {
    const { title, body } = given;
    const { url, received } = await serveIssue();
    say`const draft = ${given};`;
    say("await createIssue(url, draft);");
    await createIssue(url, given);
    same(bodiesOf(received)[0], { title, body }, "It sends other JSON.");
  },
);

cases(2, [[]], async () => {
  const long = { title: "Slow. ".repeat(100), body: "Very. ".repeat(20_000) };
  const { url, received } = await serveIssue();
  say('const title = "Slow. ".repeat(100);');
  say('const body = "Very. ".repeat(20_000);');
  say("await createIssue(url, { title, body });");
  await createIssue(url, { ...long });
  const [{ title, body }] = bodiesOf(received);
  must(title === long.title && body === long.body, "It does not send it all.");
});

cases(3, [[draft], [{ title: "Slow", body: "" }]], async (given) => {
  const { url, received } = await serveIssue();
  say`await createIssue(url, ${given});`;
  await createIssue(url, given);
  same(received[0].headers["content-type"], "application/json");
});

cases(
  4,
  [...OTHER_ISSUES, { id: 9, ...ISSUE }].map((issue) => [issue]),
  async (issue) => {
    const { url } = await serveIssue(issue);
    say`await createIssue(url, ${draft});`;
    const result = await createIssue(url, { ...draft });
    same(result.number, issue.number, "It gives the wrong number.");
    same(result.url, issue.url, "It gives the wrong url.");
  },
);

cases(4, [[]], async () => {
  const issue = { number: 7, url: "/t/é" };
  const bytes = Buffer.from(JSON.stringify(issue));
  const url = await serve(async (_request, response) => {
    response.writeHead(201, { "content-type": "application/json" });
    response.write(bytes.subarray(0, -3));
    await turn();
    response.end(bytes.subarray(-3));
  });
  say`// The server at url answers ${issue} in two pieces.`;
  say`await createIssue(url, ${draft});`;
  same(await createIssue(url, { ...draft }), issue);
});

cases(4, [[]], async () => {
  let number = 0;
  const { url } = await serveAgain(() =>
    Response.json({ ...ISSUE, number: ++number }, { status: 201 }),
  );
  say("// The server at url numbers its issues 1, 2 and so on.");
  say("const post = () => createIssue(url, draft);");
  say("await Promise.all([post(), post()]);");
  const post = () => createIssue(url, { ...draft });
  const issues = await Promise.all([post(), post()]);
  const numbers = issues.map((issue) => issue.number).sort();
  same(numbers, [1, 2], "The two issues have the wrong numbers.");
});

cases(
  5,
  [
    ["/team/shop/", "/team/shop/issues"],
    ["/team/shop", "/team/shop/issues"],
    ["/issues", "/issues/issues"],
    ["/issues/", "/issues/issues"],
    ["/My%20Shop/v1.2", "/My%20Shop/v1.2/issues"],
  ],
  async (ending, path) => {
    const { url, received } = await serveIssue();
    say`await createIssue(url + ${ending}, draft);`;
    await createIssue(url + ending, { ...draft });
    same(received[0]?.path, path, "It posts to the wrong path.");
  },
);
