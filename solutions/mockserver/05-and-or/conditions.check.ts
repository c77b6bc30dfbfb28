import { named, say, turn } from "kata/checks";
import { bodyContains } from "./matchers.ts";
import { to } from "./requests.check.ts";

const condition = (text, holds, ask) =>
  named(text, Object.assign(ask, { holds }));

export const yes = condition("yes", true, () => true);
export const no = condition("no", false, () => false);
export const yesLater = condition("yesLater", true, async () => true);
export const noLater = condition("noLater", false, async () => false);
export const slowYes = condition("slowYes", true, () =>
  turn().then(() => true),
);
export const slowNo = condition("slowNo", false, () =>
  turn().then(() => false),
);

export const has = (text) =>
  named(`bodyContains("${text}")`, bodyContains(text));
export const isMarked = named('(r) => r.headers.has("x")', (request) =>
  request.headers.has("x"),
);

/** Explains the conditions that the lesson has not. */
export function introduce(conditions) {
  if (conditions.includes(slowYes))
    say("const slowYes = () => setImmediate(true);");
  if (conditions.includes(slowNo))
    say("const slowNo = () => setImmediate(false);");
  if (conditions.includes(slowYes) || conditions.includes(slowNo)) {
    say('// That setImmediate is the one in "node:timers/promises".');
  }
}

export const post = (body) => to("/", { method: "POST", body });
