import { must, same, show } from "kata/checks";

/** The customs for exit codes 1 and 2. */
export function complains(outcome, code) {
  same(outcome.code, code, "It exits with the wrong code.");
  same(outcome.stdout, "", "It prints on standard output.");
  must(outcome.stderr.trim(), "It does not say why on standard error.");
}

export function mentions({ stderr }, text, label = show(text)) {
  must(stderr.includes(text), `Standard error does not include ${label}.`);
}
