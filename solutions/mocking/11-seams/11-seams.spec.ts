import { expect, test, vi } from "vitest";
import { DelegateCheckout, FieldCheckout, MethodCheckout } from "./checkout.ts";

// Every import of courier.ts gets this instead, so no test here can be slow.
vi.mock("./courier.ts", () => ({
  askCourier: async (town: string) => (town === "York" ? 500 : 900),
}));

async function cheapToYork(town: string): Promise<number> {
  return town === "York" ? 30 : 900;
}

test("a delegate object can price the delivery", async () => {
  const checkout = new DelegateCheckout({ delivery: cheapToYork });

  expect(await checkout.total(1000, "York")).toBe(1030);
});

test("a function field can be swapped", async () => {
  const checkout = new FieldCheckout();
  checkout.delivery = cheapToYork;

  expect(await checkout.total(1000, "York")).toBe(1030);
});

test("a method can be patched", async () => {
  const checkout = new MethodCheckout();
  vi.spyOn(checkout, "delivery").mockImplementation(cheapToYork);

  expect(await checkout.total(1000, "York")).toBe(1030);
});

test("a delegate is called as a method, so it can use `this`", async () => {
  const courier = {
    flatRate: 75,
    async delivery() {
      return this.flatRate;
    },
  };

  expect(await new DelegateCheckout(courier).total(200, "Hull")).toBe(275);
});

test.each([
  { name: "DelegateCheckout", Checkout: DelegateCheckout },
  { name: "FieldCheckout", Checkout: FieldCheckout },
  { name: "MethodCheckout", Checkout: MethodCheckout },
])("left alone, $name asks the courier module", async ({ Checkout }) => {
  expect(await new Checkout().total(1000, "York")).toBe(1500);
  expect(await new Checkout().total(200, "Hull")).toBe(1100);
});
