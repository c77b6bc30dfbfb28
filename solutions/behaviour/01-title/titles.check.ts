import { some } from "kata/checks";

export const title = some.of(
  "Emma",
  "V",
  "1984",
  "Moby-Dick; or, The Whale",
  "Dr. Jekyll & Mr. Hyde",
  "Les Misérables",
  "Emma:  A Novel",
  "emma [2nd ed.]",
  "C++ | $& Beyond?",
  '"Jane Austen"',
  "雪国",
  "📚 Emma 📚",
  "Notes by Jane Austen",
  "- Your Note",
);

export const author = some.of(
  "Jane Austen",
  "V",
  "Austen, Jane",
  "H. G. Wells",
  "e e cummings",
  "Flann O'Brien",
  "Brontë, Anne;Brontë, Emily",
  " Jane Austen ",
  "Jane  Austen",
  "Emma",
  "Unknown",
  "[anon.] $& 2",
  "川端康成",
  "𠮷田兼好",
);
