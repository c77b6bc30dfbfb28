import { describe, expect, test } from "vitest";
import { type CustomerApi, NotFoundError } from "./customer-api.ts";

export function customerContract(
  name: string,
  start: () => Promise<CustomerApi>,
): void {
  describe(name, () => {
    test.todo("a customer who was created can be fetched");
  });
}
