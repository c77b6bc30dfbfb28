import type { Connect } from "./connection.ts";

export async function* subscribe(
  getToken: () => Promise<string>,
  connect: Connect,
  symbol: string,
): AsyncIterable<string> {}
