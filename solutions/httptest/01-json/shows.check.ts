import { code, fc, must, same, say, some } from "kata/checks";
import { createApi } from "./api.ts";

export const id = some.of(
  ...["tides", "moths", "tide", "tides-2", "7", "07", "10", "1e1", "-"],
  ...["shows", "length", "constructor"],
);

/** Lists of shows, no two with the same id. */
export const shows = (minLength = 0) =>
  fc.uniqueArray(fc.record({ id, title: some.text }), {
    selector: (show) => show.id,
    minLength,
    maxLength: 4,
  });

/** Creates an API, and gives a function that sends it a request. */
export function apiWith(list, name = "api") {
  say`const ${code(name)} = createApi(${list});`;
  const api = createApi(structuredClone(list));
  return async (method, path, origin = "http://podcasts.test") => {
    const url = origin + path;
    if (method === "GET") say`await ${code(name)}(new Request(${url}));`;
    else say`await ${code(name)}(new Request(${url}, ${{ method }}));`;
    return api(new Request(url, { method }));
  };
}

export function hasStatus(response, status) {
  same(response.status, status, "It answers with the wrong status.");
}

export async function isJson(response, value) {
  hasStatus(response, 200);
  must(!response.bodyUsed, "Its answer has a body that was read before.");
  const type = response.headers.get("content-type")?.split(";")[0];
  same(type, "application/json", "It sends the wrong content type.");
  same(await response.json(), value);
}
