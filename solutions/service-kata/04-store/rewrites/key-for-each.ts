import type { IncomingMessage, RequestListener } from "node:http";
import { json } from "node:stream/consumers";

export interface Store {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string): Promise<void>;
}

export interface Options {
  token: string;
  store?: Store;
}

/** A slot holds a description, or null once its item has gone home. */
type Slot = string | null;
type Outcome = [status: number, body?: unknown, location?: string];

class Refusal extends Error {
  readonly status: number;

  constructor(status: number, reason: string) {
    super(reason);
    this.status = status;
  }
}

export function createService({ token, store }: Options): RequestListener {
  let cache: Slot[] | undefined;

  async function load(): Promise<Slot[]> {
    const slots: Slot[] = [];
    for (;;) {
      const saved = await store?.get(`slot/${slots.length}`);
      if (saved === undefined) return slots;
      slots.push(JSON.parse(saved));
    }
  }

  async function put(slots: Slot[], at: number, slot: Slot): Promise<void> {
    await store?.set(`slot/${at}`, JSON.stringify(slot));
    slots[at] = slot;
  }

  async function answer(request: IncomingMessage): Promise<Outcome> {
    if (request.headers.authorization !== `Bearer ${token}`) {
      throw new Refusal(401, "Staff only.");
    }
    const [, root, id, ...rest] = (request.url ?? "").split("/");
    if (root !== "items" || rest.length > 0) throw new Refusal(404, "Where?");
    cache ??= await load();
    const slots = cache;
    const items = () =>
      slots.map((description, at) => ({ id: `LP-${at}`, description }));
    const action = `${request.method} ${id === undefined ? "all" : "one"}`;
    if (action === "GET all") {
      return [200, items().filter((item) => item.description !== null)];
    }
    if (action === "POST all") {
      const at = slots.length;
      await put(slots, at, await readDescription(request));
      return [201, items()[at], `/items/LP-${at}`];
    }
    if (action !== "GET one" && action !== "DELETE one") {
      throw new Refusal(405, "That cannot be done here.");
    }
    const at = items().findIndex((item) => item.id === id);
    if (at < 0) throw new Refusal(404, "No such item.");
    if (slots[at] === null) throw new Refusal(410, "It has gone home.");
    if (action === "GET one") return [200, items()[at]];
    await put(slots, at, null);
    return [204];
  }

  return async (request, response) => {
    const [status, body, location] = await answer(request).catch(
      (error: unknown): Outcome =>
        error instanceof Refusal
          ? [error.status, { error: error.message }]
          : [503, { error: "Try again later." }],
    );
    response.statusCode = status;
    response.setHeader("Content-Type", "application/json; charset=utf-8");
    if (status === 401) response.setHeader("WWW-Authenticate", "Bearer");
    if (location) response.setHeader("Location", location);
    response.end(JSON.stringify(body));
  };
}

async function readDescription(request: IncomingMessage): Promise<string> {
  const { description } = Object(await json(request).catch(() => undefined));
  if (typeof description === "string" && /\S/.test(description)) {
    return description;
  }
  throw new Refusal(400, "Describe the item.");
}
