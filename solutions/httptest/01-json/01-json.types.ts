import { exactly, signature } from "kata/signatures";
import type { createApi } from "./api.ts";
import type { Handler } from "./handler.ts";

exactly<Handler, (request: Request) => Response | Promise<Response>>(
  "handler.ts",
  "export type Handler = (request: Request) => Response | Promise<Response>",
);
signature<
  typeof createApi,
  (shows: readonly { id: string; title: string }[]) => Handler
>("api.ts", "export function createApi(shows: readonly Show[]): Handler");
