import type { CustomerApi } from "./customer-api.ts";

export function failing(
  api: CustomerApi,
  method: keyof CustomerApi,
  error: Error,
): CustomerApi {
  return {
    create: (details) => api.create(details),
    get: (id) => api.get(id),
    update: (customer) => api.update(customer),
    [method]: () => Promise.reject(error),
  };
}
