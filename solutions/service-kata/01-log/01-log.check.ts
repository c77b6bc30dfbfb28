import { cases, check, some } from "kata/checks";
import { openDesk } from "./terminal.check.ts";

const description = some.of("Hat", ' 12" Record ', "Café 😀", "0", "50% a\\b");

check(
  3,
  [some.list(description, 3, 2)],
  async (descriptions) => {
    const desk = await openDesk();
    const items = [];
    for (const text of descriptions) items.push(await desk.log(text));
    for (const item of items) await desk.shows(`/items/${item.id}`, item);
  },
  { runs: 2, examples: [[[' 12" Record ', "Café 😀"]]] },
);

cases(4, [[["constructor", "__proto__", "length"]]], async (unknown) => {
  const desk = await openDesk();
  const { id } = await desk.log("Hat");
  for (const other of [...unknown, `${id}x`]) {
    await desk.answers(404, "GET", `/items/${other}`);
  }
});
