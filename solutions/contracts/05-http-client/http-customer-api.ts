import {
  type Customer,
  type CustomerApi,
  type Details,
  NotFoundError,
  RefusedError,
} from "./customer-api.ts";

export class HttpCustomerApi implements CustomerApi {
  readonly #baseUrl: string;

  constructor(baseUrl: string) {
    this.#baseUrl = baseUrl;
  }

  async create(details: Details): Promise<Customer> {
    const response = await this.#send("POST", "/customers", details);
    return (await response.json()) as Customer;
  }

  async get(id: string): Promise<Customer> {
    const response = await this.#send("GET", pathOf(id));
    return (await response.json()) as Customer;
  }

  async update(customer: Customer): Promise<void> {
    await this.#send("PUT", pathOf(customer.id), customer);
  }

  async #send(method: string, path: string, body?: Details): Promise<Response> {
    const response = await fetch(this.#baseUrl + path, {
      method,
      headers: body && { "content-type": "application/json" },
      body: body && JSON.stringify(body),
    });
    if (response.ok) return response;

    await response.body?.cancel();
    const message = `${method} ${path} was answered with ${response.status}`;
    if (response.status === 404) throw new NotFoundError(message);
    if (response.status === 422) throw new RefusedError(message);
    throw new Error(message);
  }
}

function pathOf(id: string): string {
  return `/customers/${encodeURIComponent(id)}`;
}
