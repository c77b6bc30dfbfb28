import type { RequestListener } from "node:http";

export type Options = { token: string };

export function createService(options: Options): RequestListener {
  return (request, response) => {
    response.writeHead(501).end();
  };
}
