import { code, misbehave, named, say, serve, show, turn } from "kata/checks";
import { feedXml } from "./testing.ts";

/** A body that holds a feed, and is shown as the call that makes it. */
export function feed(...titles) {
  const call = `feedXml(${titles.map((part) => show(part)).join(", ")})`;
  return named(call, Buffer.from(feedXml(...titles)));
}

/** A listener, shown as the handler that would give the same answer. */
export function answer(status, body = null, headers?) {
  const more = headers ? `,\n    headers: ${show(headers)}` : "";
  const text = `() => new Response(${show(body)}, { status: ${status}${more} })`;
  return named(text, (_, response) => {
    response.writeHead(status, headers).end(body);
  });
}

/** A listener that sends every request on to /new, where `next` answers it. */
export function redirect(status, next) {
  const text = `/* a ${status} to /new, which is answered by */\n  ${show(next)}`;
  return named(text, (request, response) => {
    if (request.url === "/new") next(request, response);
    else response.writeHead(status, { location: "/new" }).end();
  });
}

/** A listener with one of the FAULTS. The half that it sends would parse. */
export function faulty(fault) {
  const xml = feedXml("Tides", ["a", "b", "c", "d", "e"]);
  return named(`a bare createServer that ${fault}`, async (_, response) => {
    await misbehave(response, fault, xml);
    await delivered();
  });
}

/** Gives a client in this process the turns to take in what was written. */
export async function delivered() {
  for (let turns = 0; turns < 5; turns++) await turn();
}

export function serving(listener, name = "url") {
  say`const ${code(name)} = await serve(onTestFinished,\n  ${listener});`;
  return serve(listener);
}

/** A server whose answer can be changed between calls, with `becomes`. */
export async function changing(first, name = "url") {
  let listener = first;
  const url = await serving(
    named(show(first), (...exchange) => listener(...exchange)),
    name,
  );
  const becomes = (next) => {
    say`// From now on, it answers with:\n// ${next}`;
    listener = next;
  };
  return { url, becomes };
}
