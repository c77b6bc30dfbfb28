// The desk's terminal: it says each request as a learner's test would send it.
import { must, same, say, serve, show, within } from "kata/checks";
import { createService } from "./service.ts";

export type Item = { id: string; description: string };

export async function openDesk(token = "gannet", store?: object) {
  const options = `{ token: ${show(token)}${store ? ", store" : ""} }`;
  say(`send = await serve(createService(${options}), ${show(token)});`);
  const address = await serve(
    createService({ token, ...(store && { store }) }),
  );

  async function send(
    method: string,
    path: string,
    body?: unknown,
    headers?: Record<string, string>,
  ) {
    const given = [method, path, body, headers];
    while (given.at(-1) === undefined) given.pop();
    say(`await send(${given.map((value) => show(value)).join(", ")});`);
    const response = await within(
      fetch(`${address}/${path.slice(1)}`, {
        method,
        headers: {
          "content-type": "application/json",
          ...(headers ?? { authorization: `Bearer ${token}` }),
        },
        body: typeof body === "string" ? body : JSON.stringify(body),
      }),
      "It never answers.",
    );
    const text = await within(response.text(), "Its answer never ends.");
    return { status: response.status, text };
  }

  async function answers(status: number, ...request: Parameters<typeof send>) {
    const answer = await send(...request);
    same(answer.status, status, "It answers with the wrong status.");
    return answer.text;
  }

  return {
    answers,
    async log(description: string, others = {}): Promise<Item> {
      const body = { description, ...others };
      const item = JSON.parse(await answers(201, "POST", "/items", body));
      must(typeof item.id === "string", "The item's id is not a string.");
      same(item, { id: item.id, description });
      return item;
    },
    async shows(path: string, expected: unknown): Promise<void> {
      same(JSON.parse(await answers(200, "GET", path)), expected);
    },
  };
}
