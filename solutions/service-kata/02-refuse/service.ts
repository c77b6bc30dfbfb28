import type { RequestListener } from "node:http";
import { listenerFor } from "./http.ts";
import { Register } from "./register.ts";
import { routes } from "./routes.ts";
import { requireToken } from "./token.ts";

export type Options = { token: string };

export function createService(options: Options): RequestListener {
  return listenerFor(requireToken(options.token, routes(new Register())));
}
