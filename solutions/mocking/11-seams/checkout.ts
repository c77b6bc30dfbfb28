import { askCourier } from "./courier.ts";

export interface Courier {
  delivery(town: string): Promise<number>;
}

export class DelegateCheckout {
  readonly #courier: Courier;

  constructor(courier: Courier = { delivery: askCourier }) {
    this.#courier = courier;
  }

  async total(price: number, town: string): Promise<number> {
    return price + (await this.#courier.delivery(town));
  }
}

export class FieldCheckout {
  delivery = askCourier;

  async total(price: number, town: string): Promise<number> {
    return price + (await this.delivery(town));
  }
}

export class MethodCheckout {
  delivery(town: string): Promise<number> {
    return askCourier(town);
  }

  async total(price: number, town: string): Promise<number> {
    return price + (await this.delivery(town));
  }
}
