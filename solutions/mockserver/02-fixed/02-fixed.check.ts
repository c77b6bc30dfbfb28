import { cases, check, must, same } from "kata/checks";
import { answersAgain, body, status } from "./answers.check.ts";
import { hasStatus, make, REQUESTS, textOf, to } from "./requests.check.ts";
import { fixed } from "./responses.ts";

cases(1, REQUESTS, async (...request) => {
  const ask = make("handler", { fixed }, 404, "gone");
  make("other", { fixed }, 201, "gone");
  hasStatus(await ask(to(...request)), 404);
});

check(
  1,
  [status, body],
  async (code, text) =>
    hasStatus(await make("handler", { fixed }, code, text)(), code),
  { runs: 12 },
);

check(
  2,
  [status, body],
  async (code, text) => {
    const ask = make("handler", { fixed }, code, text);
    make("other", { fixed }, code, "other");
    same(await textOf(await ask()), text, "The body is wrong.");
  },
  { runs: 12 },
);

cases(3, [[404, "gone"]], (code, text) =>
  answersAgain(make("handler", { fixed }, code, text), code, textOf, text),
);

cases(4, [[204], [205], [304], [200], [404]], async (code) => {
  const ask = make("handler", { fixed }, code);
  for (const response of [await ask(), await ask()]) {
    hasStatus(response, code);
    must(response.body === null, "The answer's `body` should be null.");
  }
});
