import { code, must, named, same, say, show } from "kata/checks";
import { requestTo } from "./request-to.ts";

/** A request, shown as the call that makes it. */
export function to(path, init?) {
  const gap = (show(path) + show(init)).length > 44 ? "\n  " : " ";
  const text = `requestTo(${show(path)}${init ? `,${gap}${show(init)}` : ""})`;
  return named(text, requestTo(path, init));
}

/** Calls one of the library's functions, and gives a way to ask the result. */
export function make(name, maker, ...args) {
  const list = code(args.map((arg) => show(arg)).join(", "));
  const [[makerName, run]] = Object.entries(maker);
  say`const ${code(name)} = ${code(makerName)}(${list});`;
  const made = run(...args);
  return async (request = to("/")) => {
    say`await ${code(name)}(${request});`;
    return made(request);
  };
}

export function hasStatus(response, status) {
  same(response.status, status, "The status is wrong.");
}

export function textOf(response) {
  must(!response.bodyUsed, "Its answer has a body that was read before.");
  return response.text();
}

/** The arguments of `to`, for requests of every sort. */
export const REQUESTS = [
  ["/"],
  ["/a/b?c=d", { method: "POST", body: "tea" }],
  ...["PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"].map((method) => [
    "/",
    { method },
  ]),
];
