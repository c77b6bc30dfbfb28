import { askCourier } from "./courier.ts";

export interface Courier {
  delivery(town: string): Promise<number>;
}

export class DelegateCheckout {
  async total(price: number, town: string): Promise<number> {
    return price + (await askCourier(town));
  }
}

export class FieldCheckout {
  async total(price: number, town: string): Promise<number> {
    return price + (await askCourier(town));
  }
}

export class MethodCheckout {
  async total(price: number, town: string): Promise<number> {
    return price + (await askCourier(town));
  }
}
