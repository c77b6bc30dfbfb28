import { cases, say } from "kata/checks";
import { hasStatus, make, REQUESTS, textOf, to } from "./requests.check.ts";
import { dummy } from "./responses.ts";

cases("answer 418 to every request", REQUESTS, async (...request) => {
  const ask = make("handler", { dummy });
  for (const _ of [1, 2]) {
    const response = await ask(to(...request));
    hasStatus(response, 418);
    say("// Read that answer's text(), as a server would.");
    await textOf(response);
  }
});
