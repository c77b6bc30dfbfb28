import { check, fc } from "kata/checks";

/**
 * Tries all the steps in order, and then `runs` random selections of them.
 * A failure is cut down to the earliest steps that matter.
 */
export function tour(rule, steps, body, runs = 0) {
  // Shrinking drops items from the front first, so it gets them back to front.
  const backwards = steps.toReversed();
  check(
    rule,
    [fc.shuffledSubarray(backwards)],
    (chosen) => body(chosen.toReversed()),
    { examples: [[backwards]], runs },
  );
}
