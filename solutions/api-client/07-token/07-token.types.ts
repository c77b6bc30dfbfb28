import { signature } from "kata/signatures";
import type { fetchToken } from "./token.ts";

signature<
  typeof fetchToken,
  (baseUrl: string, apiKey: string) => Promise<string>
>(
  "token.ts",
  `export async function fetchToken(
  baseUrl: string,
  apiKey: string,
): Promise<string>`,
);
