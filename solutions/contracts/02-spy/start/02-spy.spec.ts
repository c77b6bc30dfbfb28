import { expect, test } from "vitest";
import type { Recipe, RecipeBook } from "./recipe-book.ts";

test.todo("new recipes are saved, and known ones are passed over");

test.todo("a save that fails makes the import fail");
