import type { Pantry } from "./pantry.ts";

export class FakePantry implements Pantry {
  readonly #amounts = new Map<string, number>();

  async add(ingredient: string, amount: number): Promise<void> {
    this.#amounts.set(ingredient, this.#held(ingredient) + amount);
  }

  async take(ingredient: string, amount: number): Promise<void> {
    this.#amounts.set(ingredient, this.#held(ingredient) - amount);
  }

  async amountOf(ingredient: string): Promise<number> {
    return this.#held(ingredient);
  }

  #held(ingredient: string): number {
    return this.#amounts.get(ingredient) ?? 0;
  }
}
