import { must, named, same, say } from "kata/checks";
import { hasStatus, textOf, to } from "./requests.check.ts";

/** A handler that answers with a status, and counts its calls. */
export function spy(status) {
  const handler = () => {
    handler.calls++;
    return new Response(null, { status });
  };
  handler.calls = 0;
  return named(`fixed(${status})`, handler);
}

export const broken = [
  named('() => { throw new Error("oops"); }', () => {
    throw new Error("oops");
  }),
  named('() => Promise.reject(new Error("oops"))', () =>
    Promise.reject(new Error("oops")),
  ),
];

export const echo = named("echo", async (request) => {
  must(!request.bodyUsed, "It hands on a request whose body has been read.");
  const { method, url, headers } = request;
  const seen = [method, url, headers.get("x"), await request.text()];
  return Response.json(seen, { status: 404, headers: { age: "60" } });
});

/** Shows that a request gets to `echo`, and its answer back, unchanged. */
export async function reachesEcho(makeHandler) {
  say("// echo answers 404, with an age header and what it was sent.");
  const ask = makeHandler();
  const response = await ask(
    to("/a?b", { method: "PUT", headers: { x: "1" }, body: "tea" }),
  );
  hasStatus(response, 404);
  same(response.headers.get("age"), "60", "The age header is wrong.");
  same(await response.json(), ["PUT", "http://127.0.0.1/a?b", "1", "tea"]);
}

export const UNEXPECTED = [
  ["GET", "/Orders/7/", "?page=2"],
  ["PATCH", "/50%/$&", ""],
  ["PUT", `/${"long/".repeat(8)}a.xml`, ""],
];

/** Each 500 must be about its own request, so another is sent first. */
export async function explains(ask, method, path, query) {
  await textOf(await ask(to("/first", { method: "DELETE" })));
  const response = await ask(to(path + query, { method }));
  hasStatus(response, 500);
  const why = await textOf(response);
  for (const part of [method, path]) {
    must(why.includes(part), `The body leaves out ${part}. It is:\n${why}`);
  }
}
