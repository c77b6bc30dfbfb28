import { DecodeError, errorFor } from "./errors.ts";

/** The body of a successful response, which nobody has checked yet. */
export async function readJson(response: Response): Promise<unknown> {
  if (!response.ok) throw errorFor(response);
  const text = await response.text();
  return parseJson(text);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new DecodeError("expected JSON", { cause });
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
