import { exactly, signature } from "kata/signatures";
import type { Connect, Connection } from "./connection.ts";
import type { subscribe } from "./feed.ts";

exactly<
  Connection,
  { send(text: string): void; messages: AsyncIterable<string>; close(): void }
>(
  "connection.ts",
  `export interface Connection {
  send(text: string): void;
  readonly messages: AsyncIterable<string>;
  close(): void;
}`,
);
exactly<Connect, () => Promise<Connection>>(
  "connection.ts",
  "export type Connect = () => Promise<Connection>",
);
signature<
  typeof subscribe,
  (
    getToken: () => Promise<string>,
    connect: Connect,
    symbol: string,
  ) => AsyncIterable<string>
>(
  "feed.ts",
  `export async function* subscribe(
  getToken: () => Promise<string>,
  connect: Connect,
  symbol: string,
): AsyncIterable<string>`,
);
