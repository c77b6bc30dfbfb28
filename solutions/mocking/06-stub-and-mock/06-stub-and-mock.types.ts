import { exactly, signature } from "kata/signatures";
import type { Count, Order, restock } from "./restock.ts";

exactly<Count, (item: string) => number>(
  "restock.ts",
  "export type Count = (item: string) => number",
);
exactly<Order, (item: string, quantity: number) => void>(
  "restock.ts",
  "export type Order = (item: string, quantity: number) => void",
);
signature<typeof restock, (item: string, count: Count, order: Order) => void>(
  "restock.ts",
  "restock(item: string, count: Count, order: Order): void",
);
