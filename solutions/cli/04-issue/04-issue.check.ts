import { cases, cleanUp, code, same, say } from "kata/checks";
import { vi } from "vitest";
import { issueCommand } from "./issue.ts";
import { complains } from "./outcome.check.ts";
import { NOWHERE, run } from "./run.ts";
import { runIssue } from "./run-issue.ts";
import { bodiesOf, ISSUE, OTHER_ISSUES, serveIssue } from "./tracker.check.ts";

const READS =
  "The command reads its settings from its arguments, `io.env` and that default";

const pathsOf = (received) => received.map(({ path }) => path);

function setProcessTracker(address) {
  vi.stubEnv("KATA_TRACKER", address);
  cleanUp(() => vi.unstubAllEnvs());
}

cases(
  1,
  [
    [["Slow"], { title: "Slow", body: "" }],
    [[" É  b ", "--body", " c\n"], { title: " É  b ", body: " c\n" }],
  ],
  async (args, draft) => {
    const { url, received } = await serveIssue();
    say`await runIssue(${["--tracker", code("url"), ...args]});`;
    await runIssue(["--tracker", url, ...args]);
    same(bodiesOf(received), [draft], "The server receives something else.");
  },
);

cases(READS, [[]], async () => {
  setProcessTracker(undefined);
  const { url, received } = await serveIssue();
  say('const main = issueCommand(url + "/a");');
  const main = issueCommand(`${url}/a`);
  say('issueCommand(url + "/b");');
  issueCommand(`${url}/b`);
  say('await run(main, ["Slow"]);');
  await run(main, ["Slow"]);
  same(pathsOf(received), ["/a/issues"], "It does not post to its default.");
});

cases(READS, [[]], async () => {
  setProcessTracker(undefined);
  const { url, received } = await serveIssue();
  say("const main = issueCommand(url);");
  const main = issueCommand(url);
  say('await run(main, ["--tracker", url + "/a", "--body", "Very.", "Slow"]);');
  await run(main, ["--tracker", `${url}/a`, "--body", "Very.", "Slow"]);
  say('await run(main, ["Late"]);');
  await run(main, ["Late"]);
  same(pathsOf(received), ["/a/issues", "/issues"], "It uses the wrong paths.");
  same(bodiesOf(received)[1], { title: "Late", body: "" });
});

cases(2, [[["Slow", "Late"]]], async (titles) => {
  setProcessTracker(undefined);
  const { url, received } = await serveIssue();
  say("const main = issueCommand(url);");
  const main = issueCommand(url);
  say`await Promise.all(${titles}.map((title) => run(main, [title])));`;
  const outcomes = await Promise.all(titles.map((title) => run(main, [title])));
  const line = `Created #${ISSUE.number}: ${ISSUE.url}\n`;
  for (const { stdout } of outcomes) same(stdout, line, "One prints this.");
  const posted = bodiesOf(received).map(({ title }) => title);
  same(posted.sort(), titles.toSorted(), "It posts other titles.");
});

cases(
  2,
  OTHER_ISSUES.map((issue) => [issue]),
  async (issue) => {
    const { url } = await serveIssue(issue);
    const stdout = `Created #${issue.number}: ${issue.url}\n`;
    say('await runIssue(["--tracker", url, "--body", "Very.", "Slow"]);');
    const args = ["--tracker", url, "--body", "Very.", "Slow"];
    const outcome = await runIssue(args);
    same(outcome.code, 0, "It exits with the wrong code.");
    same(outcome.stdout, stdout, "It prints something else.");
    same(outcome.stderr, "", "It prints on standard error.");
  },
);

cases(3, [[]], async () => {
  const { url, received } = await serveIssue();
  say('const env = { KATA_TRACKER: url + "/env" };');
  const env = { KATA_TRACKER: `${url}/env` };
  say('await runIssue(["--tracker", url + "/flag", "Slow"], env);');
  await runIssue(["--tracker", `${url}/flag`, "Slow"], env);
  same(pathsOf(received), ["/flag/issues"], "The flag should still win.");
});

cases(READS, [[{}], [{ KATA_TRACKER: "" }]], async (env) => {
  const { url, received } = await serveIssue();
  say('vi.stubEnv("KATA_TRACKER", url + "/process");');
  setProcessTracker(`${url}/process`);
  say`const place = { ...NOWHERE, env: ${env} };`;
  say('await run(issueCommand(url), ["Slow"], place);');
  await run(issueCommand(url), ["Slow"], { ...NOWHERE, env });
  same(pathsOf(received), ["/issues"], "It should go by `io.env` alone.");
});

cases(3, [[]], async () => {
  const { url, received } = await serveIssue();
  say("const main = issueCommand(url);");
  const main = issueCommand(url);
  for (const path of ["/a", "/b"]) {
    say`env = { KATA_TRACKER: url + ${path} };`;
    say('await run(main, ["Slow"], { ...NOWHERE, env });');
    const env = { KATA_TRACKER: url + path };
    await run(main, ["Slow"], { ...NOWHERE, env });
  }
  same(pathsOf(received), ["/a/issues", "/b/issues"], "It uses other paths.");
});

cases(
  4,
  [
    [[]],
    [["--body", "Very."]],
    [["Slow", "search"]],
    [["Slow", ""]],
    [["Slow", "--urgent"]],
    [["-u", "Slow"]],
  ],
  async (args) => {
    const { url, received } = await serveIssue();
    say`await runIssue(${args}, { KATA_TRACKER: url });`;
    complains(await runIssue(args, { KATA_TRACKER: url }), 2);
    same(received.length, 0, "It sends a request all the same.");
  },
);

cases(4, [[]], async () => {
  setProcessTracker(undefined);
  const { url, received } = await serveIssue();
  say("const main = issueCommand(url);");
  const main = issueCommand(url);
  for (const [args, expected] of [
    [[], 2],
    [["Slow"], 0],
    [["Slow", "search"], 2],
  ]) {
    say`await run(main, ${args});`;
    const outcome = await run(main, args);
    same(outcome.code, expected, "It exits with the wrong code.");
  }
  same(received.length, 1, "It sends the wrong number of requests.");
});
