import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test("the fields of an instance are visited, with its parent's first", () => {
  class Book {
    title = "Tides";
  }
  class Atlas extends Book {
    region = "Baltic";
  }

  expect(stringsIn(new Atlas())).toEqual(["Tides", "Baltic"]);
});

test("neither the private keyword nor an underscore hides a field", () => {
  class Locker {
    private code = "4071";
    _spare = "under the mat";

    opensWith(guess: string): boolean {
      return guess === this.code;
    }
  }

  expect(stringsIn(new Locker())).toEqual(["4071", "under the mat"]);
});

test("a #private field stays hidden, even behind a getter or a method", () => {
  class Diary {
    cover = "blue";
    #entry = "a secret";

    get latest(): string {
      return this.#entry;
    }

    read(): string {
      return this.#entry;
    }
  }

  expect(stringsIn(new Diary())).toEqual(["blue"]);
});
