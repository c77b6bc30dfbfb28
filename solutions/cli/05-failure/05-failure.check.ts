import {
  cases,
  FAULTS,
  misbehave,
  STATUSES,
  same,
  say,
  serve,
} from "kata/checks";
import { complains, mentions } from "./outcome.check.ts";
import { runIssue } from "./run-issue.ts";
import { ISSUE, serveAgain } from "./tracker.check.ts";

const AN_ISSUE = '{"number":7,"url":"/t/7"}';
const REASON = "The title is much too short";
const AS_JSON = { "content-type": "application/json" };

function answer(body, init) {
  say`const body = ${body};`;
  say`const init = ${init};`;
  say("const { url, received } = await serve(() => new Response(body, init));");
  return serveAgain(() => new Response(body, init));
}

function postTo(url) {
  say('await runIssue(["--tracker", url, "Slow"]);');
  return runIssue(["--tracker", url, "Slow"]);
}

/** Runs the command on this answer, and expects a failure. */
async function failureFor(body, init) {
  const { url, received } = await answer(body, init);
  const outcome = await postTo(url);
  complains(outcome, 1);
  mentions(outcome, url, "the tracker's address");
  same(received.length, 1, "It should send one request.");
  return outcome;
}

cases(
  1,
  [
    [FAULTS.drops[0], 201],
    [FAULTS.drops[1], 201],
    [FAULTS.drops[1], 503],
  ],
  async (fault, status) => {
    let requests = 0;
    const url = await serve((_request, response) => {
      requests++;
      misbehave(response, fault, AN_ISSUE, status);
    });
    const begins = fault === FAULTS.drops[0] ? "" : `sends ${status}, and `;
    say(`// The server at url ${begins}${fault}.`);
    say('await runIssue(["Slow"], { KATA_TRACKER: url + "/Shop/" });');
    const outcome = await runIssue(["Slow"], { KATA_TRACKER: `${url}/Shop/` });
    complains(outcome, 1);
    mentions(outcome, `${url}/Shop/`, "the tracker's address, as given");
    same(requests, 1, "It should send one request.");
  },
);

cases(1, [["no address"], ["No $& address/"], [""]], async (address) => {
  const args = ["--tracker", address, "Slow"];
  const env = { KATA_TRACKER: "not this one" };
  say`await runIssue(${args}, ${env});`;
  const outcome = await runIssue(args, env);
  complains(outcome, 1);
  mentions(outcome, address);
});

cases(
  2,
  [
    ...[...STATUSES.failure, 302].map((status) => [REASON, status]),
    ["No title.\nNo body either.", 400],
    ['Über "$&" <b> 50%', 400],
    ["Нет", 400],
    ['{"error":"a","hint":"b"}', 400],
    [AN_ISSUE, 409],
    [AN_ISSUE, 300],
    ["", 500],
  ],
  async (reason, status) => {
    const outcome = await failureFor(reason, { status });
    for (const line of reason.split("\n")) mentions(outcome, line);
  },
);

cases(2, [[]], async () => {
  const reason = `${"No. ".repeat(2000)}Sorry.`;
  say('const reason = "No. ".repeat(2000) + "Sorry.";');
  say("const answer = () => new Response(reason, { status: 400 });");
  say("const { url } = await serve(answer);");
  const { url } = await serveAgain(() => new Response(reason, { status: 400 }));
  mentions(await postTo(url), reason, "the whole reason");
});

cases(2, [[202], [299]], async (status) => {
  say`// The server at url answers with an issue, and the status ${status}.`;
  const { url } = await serveAgain(() => Response.json(ISSUE, { status }));
  same((await postTo(url)).code, 0, "It fails, though that is no refusal.");
});

cases(
  3,
  [
    ["", { status: 200 }],
    [null, { status: 204 }],
    [AN_ISSUE.slice(0, -1), { status: 201 }],
    ["<p>", { headers: AS_JSON }],
  ],
  failureFor,
);

cases(
  4,
  [
    '{"url":"/t/7"}',
    '{"number":null,"url":"/t/7"}',
    '{"number":true,"url":"/t/7"}',
    '{"number":[7],"url":"/t/7"}',
    '{"number":7,"url":["/t/7"]}',
    `[${AN_ISSUE}]`,
    "{}",
    "7",
    '"ok"',
    "null",
  ].map((json) => [json]),
  (json) => failureFor(json, { headers: AS_JSON }),
);

cases(
  4,
  [
    [{ number: 0, url: "" }],
    [{ number: -1.5, url: "a" }],
    [{ number: 7, url: "a", error: null }],
  ],
  async (issue) => {
    say`const json = JSON.stringify(${issue});`;
    say("const { url } = await serve(() => new Response(json));");
    const { url } = await serveAgain(() => new Response(JSON.stringify(issue)));
    const stdout = `Created #${issue.number}: ${issue.url}\n`;
    const outcome = await postTo(url);
    same(outcome, { code: 0, stdout, stderr: "" }, "That answer is an issue.");
  },
);
