import type { RequestListener } from "node:http";
import { listenerFor } from "./http.ts";
import { Register } from "./register.ts";
import { routes } from "./routes.ts";

export type Options = { token: string };

export function createService(_options: Options): RequestListener {
  return listenerFor(routes(new Register()));
}
