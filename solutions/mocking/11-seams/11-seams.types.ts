import { signature } from "kata/signatures";
import type {
  DelegateCheckout,
  FieldCheckout,
  MethodCheckout,
} from "./checkout.ts";

type Delivery = (town: string) => Promise<number>;
type Total = (price: number, town: string) => Promise<number>;

signature<
  typeof DelegateCheckout,
  new (courier?: {
    delivery: Delivery;
  }) => object
>("checkout.ts", "constructor(courier: Courier = { delivery: askCourier })");
signature<FieldCheckout["delivery"], Delivery>(
  "checkout.ts",
  "delivery = askCourier",
);
signature<MethodCheckout["delivery"], Delivery>(
  "checkout.ts",
  "delivery(town: string): Promise<number>",
);
signature<(DelegateCheckout | FieldCheckout | MethodCheckout)["total"], Total>(
  "checkout.ts",
  "total(price: number, town: string): Promise<number>",
);
