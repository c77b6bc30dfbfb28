import { cases } from "kata/checks";
import { openDesk } from "./terminal.check.ts";

cases(2, [["Tern.42"]], async (token) => {
  const desk = await openDesk(token);
  const { id } = await desk.log("Hat");
  for (const authorization of [
    "Bearer",
    `Bearer ${token.slice(0, -1)}`,
    `Bearer x${token}`,
    `Bearer ${token.toLowerCase()}`,
    `Bearer ${token} x`,
    `Digest ${token}`,
  ]) {
    await desk.answers(401, "GET", `/items/${id}`, undefined, {
      authorization,
    });
  }
});

cases(3, [[""]], async (body) => {
  const desk = await openDesk();
  await desk.answers(400, "POST", "/items", body);
  await desk.log("Hat");
});

cases(4, [[["", null, ["Hat"]]]], async (descriptions) => {
  const desk = await openDesk();
  for (const description of descriptions) {
    await desk.answers(400, "POST", "/items", { description });
  }
  await desk.answers(400, "POST", "/items", '"Hat"');
  await desk.log("x");
});

cases(5, [["Hat", "Map"]], async (first, second) => {
  const desk = await openDesk();
  const item = await desk.log(first);
  await desk.log(second, { id: item.id });
  await desk.shows(`/items/${item.id}`, item);
});
