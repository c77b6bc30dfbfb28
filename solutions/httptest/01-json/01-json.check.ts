import { cases, check, named, same, say } from "kata/checks";
import { apiWith, isJson, shows } from "./shows.check.ts";

const RULE = "answer `GET /shows` with status 200 and that list as JSON";

check(
  RULE,
  [shows()],
  async (list) => {
    const send = apiWith(list);
    await isJson(await send("GET", "/shows"), list);
    await isJson(await send("GET", "/shows"), list);
  },
  { runs: 20 },
);

cases(RULE, [[[]], [[{ id: "tides", title: "Tides" }]]], async (list) => {
  const send = apiWith(list);
  apiWith([{ id: "owls", title: "Owls" }], "other");
  await isJson(await send("GET", "/shows"), list);
});

cases(RULE, [[120]], async (length) => {
  say`const many = Array.from({ length: ${length} }, (_, n) =>`;
  say('  ({ id: String(n), title: "A" }));');
  const many = Array.from({ length }, (_, n) => ({ id: `${n}`, title: "A" }));
  const response = await apiWith(named("many", many))("GET", "/shows");
  same((await response.json()).length, length, "The list's length is wrong.");
});
