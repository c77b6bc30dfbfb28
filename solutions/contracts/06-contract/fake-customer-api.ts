import {
  type Customer,
  type CustomerApi,
  type Details,
  NotFoundError,
} from "./customer-api.ts";

export class FakeCustomerApi implements CustomerApi {
  readonly #customers = new Map<string, Customer>();

  async create(details: Details): Promise<Customer> {
    const id = `customer-${this.#customers.size + 1}`;
    return { ...this.#store(id, details) };
  }

  async get(id: string): Promise<Customer> {
    return { ...this.#find(id) };
  }

  async update(customer: Customer): Promise<void> {
    this.#find(customer.id);
    this.#store(customer.id, customer);
  }

  #find(id: string): Customer {
    const found = this.#customers.get(id);
    if (!found) throw new NotFoundError(`there is no customer ${id}`);
    return found;
  }

  #store(id: string, { name, email }: Details): Customer {
    const stored = { id, name, email };
    this.#customers.set(id, stored);
    return stored;
  }
}
