import { cases, must } from "kata/checks";
import { openDesk } from "./terminal.check.ts";

cases(1, [[[..."kajbichdgef"]]], async (descriptions) => {
  const desk = await openDesk();
  const items = [];
  for (const text of descriptions) items.push(await desk.log(text));
  await desk.shows("/items", items);
});

cases(3, [["Hat"]], async (description) => {
  const desk = await openDesk();
  const first = await desk.log(description);
  const second = await desk.log(description);
  await desk.answers(204, "DELETE", `/items/${first.id}`);
  const third = await desk.log(description);
  await desk.answers(410, "GET", `/items/${first.id}`);
  await desk.shows(`/items/${second.id}`, second);
  await desk.shows("/items", [second, third]);
});

cases("An id is never used again", [[1], [3]], async (count) => {
  const desk = await openDesk();
  const used = [];
  for (const description of ["Hat", "Glove"]) {
    const ids = [];
    for (let left = count; left > 0; left--) {
      const { id } = await desk.log(description);
      must(![...used, ...ids].includes(id), `It gives out "${id}" again.`);
      ids.push(id);
    }
    for (const id of ids) await desk.answers(204, "DELETE", `/items/${id}`);
    used.push(...ids);
  }
});

cases(4, [["/items", "/boats"]], async (...paths) => {
  const desk = await openDesk();
  for (const path of paths) await desk.answers(401, "GET", path, undefined, {});
});

cases(5, [["/", "/itemsx"]], async (...paths) => {
  const desk = await openDesk();
  for (const path of paths) {
    await desk.answers(404, "POST", path, { description: "Hat" });
  }
});
