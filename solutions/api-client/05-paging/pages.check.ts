import { cleanUp, say } from "kata/checks";
import { vi } from "vitest";
import { json, send } from "./service.check.ts";
import { wireRepo } from "./wire-repo.ts";

/** A page of repositories. In its `link`, ORIGIN stands for the server's own. */
export const page = (names, link?) => ({ names, link });

export const entry = (rel, path) => `<ORIGIN${path}>; rel="${rel}"`;

/** This many pages of one repository each: the first, then /2, /3 and so on. */
export const chain = (length) =>
  Object.fromEntries(
    Array.from({ length }, (_, at) => [
      at === 0 ? "first" : `/${at + 1}`,
      page(
        [`${at + 1}`],
        at + 1 < length ? entry("next", `/${at + 2}`) : undefined,
      ),
    ]),
  );

export function sayPages(pages) {
  for (const [path, { names, link }] of Object.entries(pages)) {
    const where = path === "first" ? "The first page" : path;
    say(
      `// ${where} has ${JSON.stringify(names)}${link ? ", and the link" : "."}`,
    );
    if (link)
      say(
        `//   ${link.length > 66 ? link.replaceAll(", <", ",\n//   <") : link}`,
      );
  }
}

/** Serves pages by their URLs. One that is a function answers for itself. */
export function paged(pages) {
  // A client that goes round in circles is soon refused.
  let patience = 4 * Object.keys(pages).length;
  return (request, response) => {
    const isFirst = request.url.includes("/orgs/");
    const found = pages[request.url] ?? (isFirst ? pages.first : undefined);
    if (!found || patience-- <= 0) return response.writeHead(404).end();
    if (typeof found === "function") return found(response);
    const link = found.link?.replaceAll(
      "ORIGIN",
      `http://${request.headers.host}`,
    );
    send(
      response,
      json(found.names.map(wireRepo), link && { headers: { link } }),
    );
  };
}

/** Spares `fetch` the network for a long chain. Other clients use the server. */
export function answerInMemory(pages) {
  let patience = 4 * Object.keys(pages).length;
  vi.stubGlobal("fetch", async (target) => {
    const { href, origin, pathname } = new URL(target.url ?? target);
    const found = pathname.includes("/orgs/") ? pages.first : pages[pathname];
    if (!found || patience-- <= 0) return new Response(null, { status: 404 });
    const link = found.link?.replaceAll("ORIGIN", origin);
    const headers = link ? { link } : {};
    const response = Response.json(found.names.map(wireRepo), { headers });
    return Object.defineProperty(response, "url", { value: href });
  });
  cleanUp(() => vi.unstubAllGlobals());
}

export const namesOf = (repos) => repos.map((repo) => repo.name);
