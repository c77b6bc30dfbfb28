import { cases, same, say } from "kata/checks";
import { walk } from "./walk.ts";

// A fake is welcome at this step, so only the lesson's own example is fair.
cases("It calls `visit` with each string that it finds", [[]], () => {
  const pot = { name: "teapot" };
  say`const pot = ${pot};`;
  for (const name of ["first", "second"]) {
    const visited = [];
    say(`walk(pot, (text) => ${name}.push(text));`);
    walk(pot, (text) => visited.push(text));
    same(visited, ["teapot"], `This is what is in \`${name}\`.`);
  }
});
