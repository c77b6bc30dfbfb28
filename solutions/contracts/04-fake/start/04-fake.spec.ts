import { expect, test } from "vitest";
import type { Recipe, RecipeBook } from "./recipe-book.ts";

test.todo("the meal's ingredients come out of the pantry");

test.todo("the first recipe that can be made is chosen");

test.todo("when nothing can be made, nothing is taken");
