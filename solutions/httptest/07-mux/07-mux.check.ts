import { cases, check, code, fc, same, say, some, throws } from "kata/checks";
import { createMux } from "./mux.ts";

const ORIGIN = "http://podcasts.test";
const key = some.of(
  ...["gone", "slow", "go", "gone-2", "0", "7", "07", "-"],
  ...["constructor", "handle", "length", "podcasts"],
);
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 3 });

/** A new mux, with ways to use it that say what they do. */
function newMux(name = "mux") {
  say(`const ${name} = createMux();`);
  const mux = createMux();
  const get = async (path) => {
    say`await ${code(name)}.handle(new Request(${ORIGIN + path}));`;
    return mux.handle(new Request(ORIGIN + path));
  };
  return {
    mux,
    get,
    add(key, text = key) {
      say`${code(name)}.add(${key}, () => new Response(${text}));`;
      mux.add(key, () => new Response(text));
    },
    async answers(path, text) {
      same(await (await get(path)).text(), text, "The body is wrong.");
    },
    async refuses(path) {
      const response = await get(path);
      same(response.status, 501, "The status is wrong.");
      await response.text();
    },
  };
}

// This comes first: muxes that shared their keys would upset every other check.
cases(7, [["gone"]], async (key) => {
  const first = newMux("first");
  first.add(key, "one");
  await first.answers(`/${key}`, "one");
  const second = newMux("second");
  await second.refuses(`/${key}`);
  second.add(key, "two");
  await first.answers(`/${key}`, "one");
  await second.answers(`/${key}`, "two");
});

check(
  1,
  [keys],
  async (list) => {
    const { add, answers } = newMux();
    for (const key of list) {
      add(key);
      await answers(`/${key}`, key);
    }
    await answers(`/${list[0]}`, list[0]);
  },
  { runs: 12, examples: [[["go", "gone"]], [["gone", "go"]], [["7", "07"]]] },
);

cases(1, [[201], [404], [500]], async (status) => {
  const { mux, get } = newMux();
  const init = { status, headers: { age: "60" } };
  say`let calls = 0;\nmux.add("gone", async () =>\n  new Response(String(++calls), ${init}));`;
  let calls = 0;
  mux.add("gone", async () => new Response(String(++calls), init));
  for (const text of ["1", "2"]) {
    const response = await get("/gone");
    same(response.status, status, "The status is wrong.");
    same(response.headers.get("age"), "60", "The age header is wrong.");
    same(await response.text(), text, "The body is wrong.");
  }
});

cases(1, [[["a", "b"]]], async (queries) => {
  const { mux } = newMux();
  say('// The handler for "echo" is async, and answers with the query.');
  mux.add("echo", async ({ url }) => new Response(url.at(-1)));
  say("// Handle /echo?a and /echo?b at once, and read both answers.");
  const texts = queries.map(async (query) => {
    const response = await mux.handle(new Request(`${ORIGIN}/echo?${query}`));
    return response.text();
  });
  same(await Promise.all(texts), queries, "The bodies are wrong.");
});

cases(
  2,
  [["/"], ["/slow"], ["/a/slow/b.xml"], ["?next=/slow"], ["/?a"], ["#top"]],
  async (rest) => {
    const { add, answers } = newMux();
    add("slow");
    add("gone");
    await answers(`/gone${rest}`, "gone");
  },
);

cases(
  3,
  [
    ["/echo", "HEAD", null],
    ["/echo/A%20b//c/?d=%20+&e", "GET", null],
    ["/echo", "DELETE", new Uint8Array([97])],
    ["/echo", "PUT", new Uint8Array([32, 255, 10])],
  ],
  async (path, method, body) => {
    const { mux } = newMux();
    say('// The handler for "echo" notes the request that it gets.');
    let seen = {};
    mux.add("echo", async (request) => {
      const bytes = request.body && new Uint8Array(await request.arrayBuffer());
      seen = { url: request.url, method: request.method, body: bytes };
      return new Response();
    });
    const url = `https://podcasts.test:8443${path}`;
    say`await mux.handle(new Request(${url},\n  ${{ method, body }}));`;
    await mux.handle(new Request(url, { method, body }));
    same(seen.url, url, "The URL has changed.");
    same(seen.method, method, "The method has changed.");
    same(seen.body, body, "The body has changed.");
  },
);

cases(
  4,
  [["/lost/gone"], ["/?gone"], ["/toString"], ["/__proto__"], ["/50%"]],
  async (path) => {
    const { add, answers, refuses } = newMux();
    await refuses("/gone");
    add("gone");
    await answers("/gone", "gone");
    await refuses(path);
  },
);

cases(
  5,
  [["/gon"], ["/gone2"], ["/a-gone"], ["/gone.xml"], ["/gone_2"], ["/Gone"]],
  async (path) => {
    const { add, refuses } = newMux();
    add("gone");
    await refuses(path);
  },
);

check(
  6,
  [keys],
  async (list) => {
    const { add, answers } = newMux();
    for (const key of list) add(key);
    throws(() => add(list[0], "second"));
    say("// That throws, as it should.");
    await answers(`/${list[0]}`, list[0]);
    throws(() => add(list[0], "third"));
  },
  { runs: 12, examples: [[["constructor"]]] },
);

cases(6, [[]], () => {
  const { mux } = newMux();
  const handler = () => new Response();
  for (const key of ["gone", "slow"]) {
    say`mux.add(${key}, handler);`;
    mux.add(key, handler);
  }
  say('mux.add("gone", handler);');
  throws(() => mux.add("gone", handler));
});
