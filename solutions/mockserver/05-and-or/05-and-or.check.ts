import { cases, check, must, named, same, say, some } from "kata/checks";
import {
  has,
  introduce,
  isMarked,
  no,
  noLater,
  post,
  slowNo,
  slowYes,
  yes,
  yesLater,
} from "./conditions.check.ts";
import { and, or } from "./logic.ts";
import { bodyContains } from "./matchers.ts";
import { make, to } from "./requests.check.ts";

const plain = some.of(yes, no);
const mixed = some.of(yes, no, yesLater, noLater, slowYes, slowNo);

for (const [rule, maker, quantifier, neutral, decisive] of [
  [1, { and }, "every", yes, no],
  [3, { or }, "some", no, yes],
]) {
  const agreesWithModel = async (conditions) => {
    introduce(conditions);
    const expected = conditions[quantifier]((condition) => condition.holds);
    const ask = make("condition", maker, ...conditions);
    same(await ask(), expected);
    same(await ask(), expected);
  };

  check(rule, [some.list(plain, 5, 1)], agreesWithModel, {
    runs: 12,
    examples: [
      [[neutral, decisive, neutral]],
      [[neutral, neutral, neutral, neutral, decisive]],
    ],
  });

  cases(rule, [[]], async () => {
    const ask = make("condition", maker, neutral, isMarked);
    make("other", maker, decisive);
    same(await ask(to("/", { headers: { x: "1" } })), true);
    same(await ask(to("/")), false);
    same(await ask(to("/", { headers: { x: "1" } })), true);
  });

  check(rule + 1, [some.list(mixed, 3, 1)], agreesWithModel, {
    runs: 20,
    examples: [
      [[slowNo]],
      [[yes, slowNo]],
      [[slowNo, yesLater]],
      [[no, slowYes]],
      [[slowYes, noLater]],
    ],
  });

  cases(rule + 1, [[]], async () => {
    const ask = make("condition", maker, has("tea"), has("toast"));
    say("// Ask both of these before you await either.");
    const answers = [ask(post("tea, toast")), ask(post("soup"))];
    same(await Promise.all(answers), [true, false]);
  });
}

cases(
  5,
  [
    [{ bodyContains }, () => ["soup"], false],
    [{ bodyContains }, () => ["tea"], true],
    [{ and }, () => [has("tea"), has("toast"), has("soup")], false],
    [{ or }, () => [has("soup"), has("toast")], true],
  ],
  async (maker, args, expected) => {
    const ask = make("condition", maker, ...args());
    const request = post("tea and toast");
    say`const request = ${request};`;
    named("request", request);
    for (const _ of [1, 2]) {
      same(await ask(request), expected);
      must(!request.bodyUsed, "It uses up the request's body.");
    }
    say("await request.text();");
    same(await request.text(), "tea and toast");
  },
);
