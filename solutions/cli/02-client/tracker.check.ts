import { say } from "kata/checks";
import { onTestFinished } from "vitest";
import { serve } from "./serve.ts";

export const ISSUE = { number: 42, url: "https://tracker.invalid/t/42" };

export const OTHER_ISSUES = [
  { number: 0, url: "https://tracker.invalid/t/0" },
  { number: 1234567, url: "https://Tracker.invalid/Shop/?q=$&#top" },
  { number: 7, url: "https://tracker.invalid" },
  { number: 7, url: "/t/café%20au/" },
];

let server: ReturnType<typeof serve> | undefined;
let answer: () => Response;

/** Like `serve`, but the cases of a check share one server, to save time. */
export async function serveAgain(next: () => Response) {
  if (!server) {
    server = serve(() => answer());
    onTestFinished(() => {
      server = undefined;
    });
  }
  const { url, received } = await server;
  answer = next;
  received.length = 0;
  return { url, received };
}

/** A tracker that answers properly. */
export function serveIssue(issue: object = ISSUE) {
  if (issue === ISSUE) say("// The server at url answers with an issue.");
  else say`// The server at url answers with this JSON:\n// ${issue}`;
  return serveAgain(() => Response.json(issue, { status: 201 }));
}

export const bodiesOf = (received) =>
  received.map(({ body }) => JSON.parse(body));
