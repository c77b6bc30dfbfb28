import { expect, test } from "vitest";
import type { Recipe, RecipeBook } from "./recipe-book.ts";

test.todo("each recipe is saved, whole and in the order given");
