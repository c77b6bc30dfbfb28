import { expect, test } from "vitest";
import { parseClipping } from "./clipping.ts";
import { entry } from "./entries.ts";

test("brackets in a title stay in the title", () => {
  const heading = "Frankenstein (1818 text) (Mary Shelley)";

  expect(parseClipping(entry({ heading }))).toMatchObject({
    title: "Frankenstein (1818 text)",
    author: "Mary Shelley",
  });
});

test("the author's bracket needs no space before it", () => {
  expect(parseClipping(entry({ heading: "Emma(Jane Austen)" }))).toMatchObject({
    title: "Emma",
    author: "Jane Austen",
  });
});

test("a heading with no brackets has no author", () => {
  const clipping = parseClipping(entry({ heading: "Beowulf" }));

  expect(clipping.title).toBe("Beowulf");
  expect(clipping.author).toBeUndefined();
});

test("brackets in the middle of a heading are not an author", () => {
  const heading = "Beowulf (abridged) with notes";

  const clipping = parseClipping(entry({ heading }));

  expect(clipping.title).toBe(heading);
  expect(clipping.author).toBeUndefined();
});

test("spaces at the end of a heading are ignored", () => {
  const anonymous = parseClipping(entry({ heading: "Beowulf  " }));
  const named = parseClipping(entry({ heading: "Emma (Jane Austen) " }));

  expect(anonymous.title).toBe("Beowulf");
  expect(named).toMatchObject({ title: "Emma", author: "Jane Austen" });
});

test("brackets in an author's name stay in the name", () => {
  const heading = "The Time Machine (Wells, H. G. (Herbert George))";

  expect(parseClipping(entry({ heading }))).toMatchObject({
    title: "The Time Machine",
    author: "Wells, H. G. (Herbert George)",
  });
});

test("brackets in the midst of an author's name stay in the name", () => {
  const heading = "Emma (abridged) (Austen (Miss), Jane)";

  expect(parseClipping(entry({ heading }))).toMatchObject({
    title: "Emma (abridged)",
    author: "Austen (Miss), Jane",
  });
});
