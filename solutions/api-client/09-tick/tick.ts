import { DecodeError, FeedError } from "./errors.ts";
import { isRecord, parseJson } from "./json.ts";

export interface Tick {
  readonly symbol: string;
  readonly price: number;
}

const DECIMAL = /^\d+(\.\d+)?$/;

export function decodeTick(text: string): Tick | undefined {
  const message = parseJson(text);
  if (!isRecord(message) || typeof message.type !== "string") {
    throw new DecodeError("expected a message with a type");
  }
  if (message.type === "error") {
    throw new FeedError(`the exchange says: ${message.reason}`);
  }
  if (message.type !== "tick") return undefined;

  const { symbol, price } = message;
  if (typeof symbol !== "string") throw new DecodeError("expected a symbol");
  if (typeof price !== "string" || !DECIMAL.test(price)) {
    throw new DecodeError("expected a decimal price");
  }
  return { symbol, price: Number(price) };
}
