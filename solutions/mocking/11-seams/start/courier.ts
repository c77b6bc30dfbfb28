import { wait } from "./wait.ts";

// Stands in for a slow call to a courier. The price is in pence.
export async function askCourier(town: string): Promise<number> {
  await wait(5000);
  return town === "London" ? 399 : 599;
}
