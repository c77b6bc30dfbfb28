import { subscribe, unsubscribe } from "node:diagnostics_channel";
import {
  cases,
  cleanUp,
  misbehave,
  must,
  named,
  rejects,
  same,
  say,
  serve,
  show,
  turn,
  within,
} from "kata/checks";
import { DecodeError, NotFoundError } from "./errors.ts";
import { failure } from "./failures.check.ts";
import { chain, namesOf, paged } from "./pages.check.ts";
import { listRepos } from "./repos.ts";
import { sharedService, text } from "./service.check.ts";

const service = sharedService();

/** With `undefined`, the signal makes up a reason of its own. */
const REASONS = [
  new TypeError("gave up"),
  "gave up",
  undefined,
  new SyntaxError("gave up"),
  named(
    'new DOMException("", "TimeoutError")',
    new DOMException("", "TimeoutError"),
  ),
];
const QUIET = "A signal that is never aborted changes nothing";
const WAITS = "It goes on waiting for the server.";

async function givesReason(baseUrl, signal, prefix = "await ") {
  say(`${prefix}listRepos(baseUrl, "a", { signal });`);
  const error = await rejects(
    within(listRepos(baseUrl, "a", { signal }), WAITS),
  );
  must(
    error === signal.reason,
    () =>
      `It rejects with ${show(error)}, which is not the signal's own reason.`,
  );
}

/** Serves this many pages, and leaves the last to `answer`. */
function serveUntil(number, answer) {
  const where = number === 1 ? "first" : `/${number}`;
  return serve(paged({ ...chain(number), [where]: answer }));
}

/** Resolves when the client has the next answer's headers, and awaits its body. */
async function headersArrived() {
  await new Promise((heard) => {
    for (const name of [
      "undici:request:headers",
      "http.client.response.finish",
    ]) {
      subscribe(name, heard);
      cleanUp(() => unsubscribe(name, heard));
    }
  });
  await turn();
}

cases(
  1,
  REASONS.map((reason) => [reason]),
  async (reason) => {
    service.handle(paged(chain(1)));
    say`const signal = AbortSignal.abort(${reason});`;
    await givesReason(service.baseUrl, AbortSignal.abort(reason));
    say`await listRepos(baseUrl, "a");`;
    await listRepos(service.baseUrl, "a");
    same(service.seen.length, 1, "Only the second call should send a request.");
  },
);

async function abortsDuringPage(number, reason) {
  const controller = new AbortController();
  say`// The handler for page ${number} does this, and never answers:`;
  say`controller.abort(${reason});`;
  const baseUrl = await serveUntil(number, () => controller.abort(reason));
  await givesReason(baseUrl, controller.signal);
}

cases(
  2,
  REASONS.slice(0, 3).map((reason) => [1, reason]),
  abortsDuringPage,
);

cases(
  3,
  [
    [2, REASONS[1]],
    [3, REASONS[4]],
  ],
  abortsDuringPage,
);

cases(
  4,
  [...REASONS.map((reason) => [1, reason]), [2, REASONS[0]]],
  async (number, reason) => {
    const controller = new AbortController();
    say`// Page ${number} stops halfway through its body. At that moment:`;
    say`controller.abort(${reason});`;
    const baseUrl = await serveUntil(number, (response) => {
      headersArrived().then(() => controller.abort(reason));
      misbehave(response, "sends half of the body, and then nothing");
    });
    await givesReason(baseUrl, controller.signal);
  },
);

cases(2, [[new Error("gave up")]], async (reason) => {
  const controller = new AbortController();
  const { signal } = controller;
  say`// The server answers for the org "quick", and never for "a".`;
  const answer = paged(chain(1));
  const baseUrl = await serve((request, response) => {
    if (request.url.includes("/quick/")) answer(request, response);
  });
  say`// Start two calls on one signal, and leave them waiting.`;
  const waiting = [1, 2].map(() => givesReason(baseUrl, signal, ""));
  say`await listRepos(baseUrl, "quick", { signal });`;
  await within(listRepos(baseUrl, "quick", { signal }));
  say`controller.abort(${reason});`;
  controller.abort(reason);
  await Promise.all(waiting);
});

cases(
  "A cancelled call asks for no more pages",
  [[new Error("gave up")]],
  async (reason) => {
    const controller = new AbortController();
    const answer = paged(chain(3));
    const asked = [];
    say`// There are three pages. The handler aborts, and then sends the first.`;
    const baseUrl = await serve((request, response) => {
      asked.push(request.url);
      controller.abort(reason);
      answer(request, response);
    });
    await givesReason(baseUrl, controller.signal);
    say`// Give it time, by listing three pages from another server.`;
    service.handle(paged(chain(3)));
    await listRepos(service.baseUrl, "a");
    same(asked.slice(1), [], "It goes on asking for pages.");
  },
);

cases(QUIET, [["abc"]], async (token) => {
  const { signal } = new AbortController();
  say`// There are two pages, and the signal is never aborted.`;
  service.handle(paged(chain(2)));
  say`await listRepos(baseUrl, "a", { token: ${token}, signal });`;
  const repos = await listRepos(service.baseUrl, "a", { token, signal });
  same(namesOf(repos), ["1", "2"]);
  for (const { headers } of service.seen) {
    same(
      headers.authorization,
      `Bearer ${token}`,
      "With a signal, the token is lost.",
    );
    same(
      headers.accept,
      "application/vnd.github+json",
      "With a signal, `accept` is lost.",
    );
  }
});

cases(
  QUIET,
  [
    [failure(404), NotFoundError],
    [text("<html>"), DecodeError],
  ],
  async (reply, kind) => {
    const { signal } = new AbortController();
    service.answer(reply);
    say`const { signal } = new AbortController();`;
    say`await listRepos(baseUrl, "a", { signal });`;
    await rejects(listRepos(service.baseUrl, "a", { signal }), kind);
  },
);
