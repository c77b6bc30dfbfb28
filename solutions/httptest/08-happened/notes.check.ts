import { text } from "node:stream/consumers";
import { serve } from "kata/checks";

/** A server that notes each request, and then lets `reply` answer it. */
export async function noting(reply) {
  const seen = [];
  const url = await serve(async (request, response) => {
    if (request.url === "/control") return response.end();
    const note = {
      line: `${request.method} ${request.url}`,
      body: parsed(await text(request)),
    };
    seen.push(note);
    reply(request, response, note);
  });
  /** A request of our own, to give any that left before it time to arrive. */
  const control = async () => (await fetch(`${url}/control`)).text();
  return { url, seen, control };
}

function parsed(body) {
  try {
    return JSON.parse(body);
  } catch {
    return body;
  }
}

/** A promise, and the function that resolves it. */
export function gate() {
  let open = (_?) => {};
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}
