import { exactly, signature } from "kata/signatures";
import type { Handler } from "./handler.ts";
import type { dummy } from "./responses.ts";

exactly<Handler, (request: Request) => Response | Promise<Response>>(
  "handler.ts",
  "export type Handler = (request: Request) => Response | Promise<Response>",
);
signature<typeof dummy, () => Handler>(
  "responses.ts",
  "export function dummy(): Handler",
);
