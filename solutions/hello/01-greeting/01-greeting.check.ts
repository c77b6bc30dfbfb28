import { cases, same, say } from "kata/checks";
import { greet } from "./hello.ts";

cases("the world is greeted", [[3]], (times) => {
  for (let call = 0; call < times; call++) {
    say`greet();`;
    same(greet(), "Hello, world!");
  }
});
