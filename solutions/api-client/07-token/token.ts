import { DecodeError } from "./errors.ts";
import { isRecord, readJson } from "./json.ts";

export async function fetchToken(
  baseUrl: string,
  apiKey: string,
): Promise<string> {
  const response = await fetch(`${baseUrl}/tokens`, {
    method: "POST",
    headers: { "x-api-key": apiKey },
  });
  const payload = await readJson(response);
  if (isRecord(payload) && typeof payload.token === "string") {
    return payload.token;
  }
  throw new DecodeError("expected a token");
}
