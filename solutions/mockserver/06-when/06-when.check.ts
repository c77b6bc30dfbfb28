import { cases, must, same, say } from "kata/checks";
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
import {
  broken,
  echo,
  explains,
  reachesEcho,
  spy,
  UNEXPECTED,
} from "./handlers.check.ts";
import { hasStatus, make, REQUESTS, to } from "./requests.check.ts";
import { when } from "./routing.ts";

cases(1, [[spy(400)], [undefined]], (otherwise) =>
  reachesEcho(() => make("handler", { when }, isMarked, echo, otherwise)),
);

cases(2, [[no], [noLater]], (condition) =>
  reachesEcho(() => make("handler", { when }, condition, spy(201), echo)),
);

cases(
  2,
  [[["tea", "soup", "tea"]], [["soup", "tea", "soup"]]],
  async (bodies) => {
    const ask = make("handler", { when }, has("tea"), spy(201), spy(400));
    make("other", { when }, no, spy(202), spy(404));
    for (const body of bodies) {
      hasStatus(await ask(post(body)), body === "tea" ? 201 : 400);
    }
  },
);

cases(3, [[yesLater], [noLater], [slowYes], [slowNo]], async (condition) => {
  introduce([condition]);
  const ask = make("handler", { when }, condition, spy(201), spy(400));
  hasStatus(await ask(), condition.holds ? 201 : 400);
});

cases(3, [[]], async () => {
  say("// echo answers with what it was sent.");
  const ask = make("handler", { when }, has("tea"), echo, spy(400));
  say("// Ask both of these before you await either.");
  const [tea, soup] = await Promise.all([ask(post("tea")), ask(post("soup"))]);
  same([tea.status, soup.status], [404, 400], "The statuses are wrong.");
  same((await tea.json()).at(-1), "tea", "echo gets the other request.");
});

for (const chosen of [spy(201), spy(404), spy(500), ...broken]) {
  cases(4, [[yes], [no], [slowYes], [slowNo]], async (condition) => {
    introduce([condition]);
    const other = spy(202);
    const handlers = condition.holds ? [chosen, other] : [other, chosen];
    await make("handler", { when }, condition, ...handlers)().catch(() => {});
    must(other.calls === 0, "It calls fixed(202), which was not chosen.");
  });
}

cases(5, REQUESTS, async (...request) => {
  const handler = spy(201);
  hasStatus(
    await make("handler", { when }, noLater, handler)(to(...request)),
    500,
  );
  must(handler.calls === 0, "It calls fixed(201), which was not chosen.");
});

cases(6, UNEXPECTED, (...request) =>
  explains(make("handler", { when }, no, spy(201)), ...request),
);
