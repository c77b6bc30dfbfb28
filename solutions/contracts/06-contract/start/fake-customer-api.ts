import type { Customer, CustomerApi, Details } from "./customer-api.ts";

export class FakeCustomerApi implements CustomerApi {
  async create(details: Details): Promise<Customer> {
    throw new Error("create is not written yet");
  }

  async get(id: string): Promise<Customer> {
    throw new Error("get is not written yet");
  }

  async update(customer: Customer): Promise<void> {
    throw new Error("update is not written yet");
  }
}
