import { descriptionIn } from "./description.ts";
import type { Call, Handler, Reply } from "./http.ts";
import type { Entry, Register } from "./register.ts";
import { router } from "./router.ts";

export function routes(register: Register): Handler {
  return router([
    {
      path: /^\/items$/,
      methods: {
        GET: () => list(register),
        POST: (call) => log(register, call),
      },
    },
    {
      path: /^\/items\/([^/]+)$/,
      methods: {
        GET: (_, id) => lookUp(register, id),
        DELETE: (_, id) => handBack(register, id),
      },
    },
  ]);
}

function list(register: Register): Reply {
  return { status: 200, json: register.waiting() };
}

async function log(register: Register, call: Call): Promise<Reply> {
  const description = descriptionIn(await call.readBody());
  if (description === undefined) return { status: 400 };
  const item = register.log(description);
  const headers = { location: `/items/${item.id}` };
  return { status: 201, headers, json: item };
}

function lookUp(register: Register, id: string): Reply {
  const entry = register.find(id);
  if (!entry || entry.handedBack) return notHere(entry);
  return { status: 200, json: entry.item };
}

function handBack(register: Register, id: string): Reply {
  const entry = register.find(id);
  if (!entry || entry.handedBack) return notHere(entry);
  register.handBack(id);
  return { status: 204 };
}

function notHere(entry: Entry | undefined): Reply {
  return { status: entry ? 410 : 404 };
}
