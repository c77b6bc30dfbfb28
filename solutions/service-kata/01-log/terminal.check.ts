// The desk's terminal: it says each request as a learner's test would send it.
import { must, same, say, show, within } from "kata/checks";
import { serve } from "./serve.ts";
import { createService } from "./service.ts";

export type Item = { id: string; description: string };

export async function openDesk(token = "gannet", store?: object) {
  const options = `{ token: ${show(token)}${store ? ", store" : ""} }`;
  say(`send = await serve(createService(${options}), ${show(token)});`);
  const call = await serve(
    createService({ token, ...(store && { store }) }),
    token,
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
    return within(
      call(method, path, body, headers),
      "It never finishes its answer.",
    );
  }

  async function answers(status: number, ...request: Parameters<typeof send>) {
    const answer = await send(...request);
    same(answer.status, status, "It answers with the wrong status.");
    return answer.body;
  }

  return {
    answers,
    async log(description: string, others = {}): Promise<Item> {
      const body = { description, ...others };
      const item = (await answers(201, "POST", "/items", body)) as Item;
      must(typeof item?.id === "string", "The item's id is not a string.");
      same(item, { id: item.id, description });
      return item;
    },
    async shows(path: string, expected: unknown): Promise<void> {
      same(await answers(200, "GET", path), expected);
    },
  };
}
