import { exactly, signature } from "kata/signatures";
import type { FakePantry } from "./fake-pantry.ts";
import type { Pantry } from "./pantry.ts";
import type { planMeal } from "./plan-meal.ts";
import type { RecipeBook } from "./recipe-book.ts";

exactly<
  Pantry,
  {
    add(ingredient: string, amount: number): Promise<void>;
    take(ingredient: string, amount: number): Promise<void>;
    amountOf(ingredient: string): Promise<number>;
  }
>(
  "pantry.ts",
  `export interface Pantry {
  add(ingredient: string, amount: number): Promise<void>;
  take(ingredient: string, amount: number): Promise<void>;
  amountOf(ingredient: string): Promise<number>;
}`,
);
signature<
  FakePantry["add"],
  (ingredient: string, amount: number) => Promise<void>
>("fake-pantry.ts", "add(ingredient: string, amount: number): Promise<void>");
signature<
  FakePantry["take"],
  (ingredient: string, amount: number) => Promise<void>
>("fake-pantry.ts", "take(ingredient: string, amount: number): Promise<void>");
signature<FakePantry["amountOf"], (ingredient: string) => Promise<number>>(
  "fake-pantry.ts",
  "amountOf(ingredient: string): Promise<number>",
);
signature<
  typeof planMeal,
  (book: RecipeBook, pantry: Pantry) => Promise<string | undefined>
>(
  "plan-meal.ts",
  `export async function planMeal(
  book: RecipeBook,
  pantry: Pantry,
): Promise<string | undefined>`,
);
