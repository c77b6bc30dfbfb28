import { expect, test, vi } from "vitest";
import { type Count, type Order, restock } from "./restock.ts";

test.each([
  { left: 0, quantity: 20 },
  { left: 4, quantity: 16 },
])("with $left on the shelf, $quantity are ordered", ({ left, quantity }) => {
  const count = vi.fn<Count>().mockReturnValue(left);
  const order = vi.fn<Order>();

  restock("hay", count, order);

  expect(order).toHaveBeenCalledExactlyOnceWith("hay", quantity);
});

test.each([5, 20])("with %i on the shelf, nothing is ordered", (left) => {
  const count = vi.fn<Count>().mockReturnValue(left);
  const order = vi.fn<Order>();

  restock("hay", count, order);

  expect(order).not.toHaveBeenCalled();
});

test("each item is judged by its own shelf", () => {
  const count: Count = (item) => (item === "birdseed" ? 2 : 20);
  const order = vi.fn<Order>();

  restock("hay", count, order);
  restock("birdseed", count, order);

  expect(order).toHaveBeenCalledExactlyOnceWith("birdseed", 18);
});
