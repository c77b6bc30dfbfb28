import { cases, must, say, show } from "kata/checks";
import { reduce } from "./reduce.ts";

cases(
  "An empty list gives `initial` back",
  [[5], [[1]], [{ total: 1 }]],
  (initial) => {
    say`const initial = ${initial};`;
    say`reduce<unknown>([], () => "combined", initial);`;
    const result = reduce([], () => "combined", initial);
    must(
      result === initial,
      () => `It returns ${show(result)}, which is not \`initial\` itself.`,
    );
  },
);
