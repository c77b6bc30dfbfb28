import { exactly, signature } from "kata/signatures";
import type { Customer, CustomerApi, Details } from "./customer-api.ts";
import type { HttpCustomerApi } from "./http-customer-api.ts";

exactly<Details, { name: string; email: string }>(
  "customer-api.ts",
  `export interface Details {
  name: string;
  email: string;
}`,
);
exactly<Customer, { id: string; name: string; email: string }>(
  "customer-api.ts",
  `export interface Customer extends Details {
  id: string;
}`,
);
exactly<
  CustomerApi,
  {
    create(details: Details): Promise<Customer>;
    get(id: string): Promise<Customer>;
    update(customer: Customer): Promise<void>;
  }
>(
  "customer-api.ts",
  `export interface CustomerApi {
  create(details: Details): Promise<Customer>;
  get(id: string): Promise<Customer>;
  update(customer: Customer): Promise<void>;
}`,
);
signature<HttpCustomerApi["create"], (details: Details) => Promise<Customer>>(
  "http-customer-api.ts",
  "create(details: Details): Promise<Customer>",
);
signature<HttpCustomerApi["get"], (id: string) => Promise<Customer>>(
  "http-customer-api.ts",
  "get(id: string): Promise<Customer>",
);
signature<HttpCustomerApi["update"], (customer: Customer) => Promise<void>>(
  "http-customer-api.ts",
  "update(customer: Customer): Promise<void>",
);
