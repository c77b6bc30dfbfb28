import type { Connect } from "./connection.ts";

export async function* subscribe(
  getToken: () => Promise<string>,
  connect: Connect,
  symbol: string,
): AsyncIterable<string> {
  const token = await getToken();
  const connection = await connect();
  try {
    connection.send(JSON.stringify({ type: "subscribe", symbol, token }));
    yield* connection.messages;
  } finally {
    connection.close();
  }
}
