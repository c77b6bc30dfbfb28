import { cases, needsThis, say, turn } from "kata/checks";
import { openDesk } from "./terminal.check.ts";

function slowStore() {
  const values = new Map<string, string>();
  let failing: string[] = [];
  const attempt = async (method: string): Promise<void> => {
    await turn();
    if (failing.includes(method))
      throw new Error(`The store cannot ${method}.`);
  };
  say("// `store` starts empty, and takes a moment over each call.");
  return {
    store: needsThis({
      async get(key: string) {
        await attempt("get");
        return values.get(key);
      },
      async set(key: string, value: string) {
        await attempt("set");
        values.set(key, value);
      },
    }),
    fail(...methods: string[]): void {
      failing = methods;
      say(
        `// From here, the store rejects ${methods.join(" and ") || "nothing"}.`,
      );
    },
  };
}

cases(2, [['Hat, "blue"\nwool', "Café 😀"]], async (one, another) => {
  const { store } = slowStore();
  const first = await (await openDesk("gannet", store)).log(one);
  const second = await (await openDesk("gannet", store)).log(another);
  await (await openDesk("gannet", store)).shows("/items", [first, second]);
});

cases(3, [["Hat", "Map"]], async (refused, accepted) => {
  const { store, fail } = slowStore();
  const desk = await openDesk("gannet", store);
  await desk.shows("/items", []);
  fail("set");
  await desk.answers(503, "POST", "/items", { description: refused });
  fail();
  const item = await desk.log(accepted);
  await (await openDesk("gannet", store)).shows("/items", [item]);
});

cases(4, [["Hat", "Map"]], async (accepted, refused) => {
  const { store, fail } = slowStore();
  const item = await (await openDesk("gannet", store)).log(accepted);
  fail("get", "set");
  const desk = await openDesk("gannet", store);
  await desk.answers(503, "POST", "/items", { description: refused });
  await desk.answers(503, "DELETE", `/items/${item.id}`);
  await desk.answers(401, "GET", "/items", undefined, {});
  fail();
  await desk.shows("/items", [item]);
});
