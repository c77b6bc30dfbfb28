import { cases, must, needsThis, same, say } from "kata/checks";
import { countdown } from "./countdown.ts";

const RULE = "The countdown prints `3`, `2`, `1` and `Go!`";
const TEXT = "3\n2\n1\nGo!\n";
const sleeper = { async sleep() {} };

async function printed() {
  let text = "";
  const out = needsThis({
    write(part, ...more) {
      must(more.length === 0, "It gives `write` more than the text.");
      text += part;
    },
  });
  await countdown(out, sleeper);
  return text;
}

cases(RULE, [[]], async () => {
  say("await countdown(out, sleeper); // `out` is an instance of a class");
  same(await printed(), TEXT);
  say("await countdown(another, sleeper);");
  same(await printed(), TEXT, "The second countdown prints other text.");
});

cases(RULE, [[]], async () => {
  say("await Promise.all([countdown(a, sleeper), countdown(b, sleeper)]);");
  const texts = await Promise.all([printed(), printed()]);
  same(texts, [TEXT, TEXT], "Two countdowns at once disturb each other.");
});
