import { type CustomerApi, NotFoundError } from "./customer-api.ts";

export async function changeEmail(
  api: CustomerApi,
  id: string,
  email: string,
): Promise<"changed" | "not-found" | "try-later"> {
  try {
    const customer = await api.get(id);
    await api.update({ ...customer, email });
    return "changed";
  } catch (error) {
    return error instanceof NotFoundError ? "not-found" : "try-later";
  }
}
