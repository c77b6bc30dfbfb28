import { expect, test } from "vitest";
import type { Recipe, RecipeBook } from "./recipe-book.ts";

test.todo("a new fake has 0 of everything, and what is added adds up");
