import { signature } from "kata/signatures";
import type { changeEmail } from "./change-email.ts";
import type { CustomerApi } from "./customer-api.ts";
import type { failing } from "./failing.ts";

signature<
  typeof failing,
  (api: CustomerApi, method: keyof CustomerApi, error: Error) => CustomerApi
>(
  "failing.ts",
  `export function failing(
  api: CustomerApi,
  method: keyof CustomerApi,
  error: Error,
): CustomerApi`,
);
signature<
  typeof changeEmail,
  (
    api: CustomerApi,
    id: string,
    email: string,
  ) => Promise<"changed" | "not-found" | "try-later">
>(
  "change-email.ts",
  `export async function changeEmail(
  api: CustomerApi,
  id: string,
  email: string,
): Promise<"changed" | "not-found" | "try-later">`,
);
