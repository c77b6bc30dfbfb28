import { descriptionIn } from "./description.ts";
import type { Call, Handler, Reply } from "./http.ts";
import type { Register } from "./register.ts";

export function routes(register: Register): Handler {
  return async (call) =>
    call.method === "POST"
      ? log(register, call)
      : lookUp(register, call.path.slice("/items/".length));
}

async function log(register: Register, call: Call): Promise<Reply> {
  const description = descriptionIn(await call.readBody());
  if (description === undefined) return { status: 400 };
  const item = register.log(description);
  const headers = { location: `/items/${item.id}` };
  return { status: 201, headers, json: item };
}

function lookUp(register: Register, id: string): Reply {
  const item = register.find(id);
  return item ? { status: 200, json: item } : { status: 404 };
}
