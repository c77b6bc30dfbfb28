import { NotEnoughError } from "./not-enough-error.ts";
import type { Pantry } from "./pantry.ts";

export class FakePantry implements Pantry {
  readonly #amounts = new Map<string, number>();

  async add(ingredient: string, amount: number): Promise<void> {
    this.#hold(ingredient, this.#held(ingredient) + amount);
  }

  async take(ingredient: string, amount: number): Promise<void> {
    const left = this.#held(ingredient) - amount;
    if (left < 0) throw new NotEnoughError(`not enough ${ingredient}`);
    this.#hold(ingredient, left);
  }

  async amountOf(ingredient: string): Promise<number> {
    return this.#held(ingredient);
  }

  #held(ingredient: string): number {
    return this.#amounts.get(keyOf(ingredient)) ?? 0;
  }

  #hold(ingredient: string, amount: number): void {
    this.#amounts.set(keyOf(ingredient), amount);
  }
}

function keyOf(ingredient: string): string {
  return ingredient.toLowerCase();
}
