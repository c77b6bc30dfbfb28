import { signature } from "kata/signatures";
import type { CustomerApi } from "./customer-api.ts";
import type { FakeCustomerApi } from "./fake-customer-api.ts";

signature<typeof FakeCustomerApi, new () => CustomerApi>(
  "fake-customer-api.ts",
  "export class FakeCustomerApi implements CustomerApi",
);
