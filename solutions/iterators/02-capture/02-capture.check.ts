import { cases, check, fc, same, say, some } from "kata/checks";
import { footers } from "./footers.ts";
import { range, sameList } from "./lists.check.ts";

const EACH_PAGE = "It returns one function for each page of a document";
const OWN_PAGE = "Each always names its own page";

cases(OWN_PAGE, [[]], () => {
  say`const short = footers(2);`;
  const short = footers(2);
  say`const long = footers(3);`;
  const long = footers(3);
  say`[short.length, long.length, short[1](), long[1]()];`;
  same(
    [short.length, long.length, short[1](), long[1]()],
    [2, 3, "Page 2 of 2", "Page 2 of 3"],
  );
});

cases(EACH_PAGE, [[0], [1], [2], [10], [12], [1001]], (total) => {
  say`footers(${total}).map((footer) => footer());`;
  sameList(
    footers(total).map((footer) => footer()),
    range(total).map((at) => `Page ${at + 1} of ${total}`),
  );
});

cases(EACH_PAGE, [[]], () => {
  say`footers(2).pop();`;
  footers(2).pop();
  say`footers(2).length;`;
  same(footers(2).length, 2);
});

check(OWN_PAGE, [some.list(fc.nat(2), 8)], (indexes) => {
  say`const pages = footers(3);`;
  const pages = footers(3);
  for (const at of indexes) {
    say`pages[${at}]();`;
    same(pages[at](), `Page ${at + 1} of 3`);
  }
});

cases(OWN_PAGE, [["pop"], ["shift"], ["reverse"]], (change) => {
  say`const pages = footers(3);`;
  const pages = footers(3);
  say`const [first, , last] = pages;`;
  const [first, , last] = pages;
  say(`pages.${change}();`);
  pages[change]();
  say`[first(), last()];`;
  same([first(), last()], ["Page 1 of 3", "Page 3 of 3"]);
});
