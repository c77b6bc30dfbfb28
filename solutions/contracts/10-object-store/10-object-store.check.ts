import { readdirSync } from "node:fs";
import { cases, must, same, say, show } from "kata/checks";
import { emptyFolder } from "./empty-folder.check.ts";
import { FakeStore } from "./fake-store.ts";
import { FolderStore } from "./folder-store.ts";
import { tour } from "./tour.check.ts";

function fake() {
  say`const store = new FakeStore();`;
  return { store: new FakeStore() };
}

function onDisk() {
  say`const store = new FolderStore(await tempFolder());`;
  const folder = emptyFolder();
  return { store: new FolderStore(folder), folder };
}

function twoOnDisk() {
  say`// store and other are FolderStores on the same new folder.`;
  const folder = emptyFolder();
  return { store: new FolderStore(folder), other: new FolderStore(folder) };
}

const put = (key, body = "soup") => ({ method: "put", args: [key, body] });
const get = (key) => ({ method: "get", args: [key] });
const remove = (key) => ({ method: "delete", args: [key] });
const list = (prefix) => ({ method: "list", args: [prefix] });
const byOther = (step) => ({ ...step, who: "other" });

/** Long runs and marks that are hard to see are shown as they would be typed. */
const typed = (text) =>
  show(text)
    .replace("\u0301", "\\u0301")
    .replace("\uFEFF", "\\uFEFF")
    .replace(
      /^"(.)\1{20,}(.)"$/u,
      (_, first, last) => `"${first}".repeat(${text.length - 1}) + "${last}"`,
    );

/** Takes each step on the store, and on a Map to compare it with. */
async function use(stores, steps) {
  const model = new Map();
  for (const { who = "store", method, args } of steps) {
    const [key, body] = args;
    say(`await ${who}.${method}(${args.map(typed).join(", ")});`);
    const answer = await stores[who][method](...args);
    if (method === "put") model.set(key, body);
    if (method === "delete") model.delete(key);
    if (method === "get") same(answer, model.get(key));
    if (method === "list") {
      const keys = [...model.keys()].filter((one) => one.startsWith(key));
      same(answer, keys.sort());
    }
  }
}

const onFake = (rule, steps) =>
  tour(rule, steps, (chosen) => use(fake(), chosen), 4);
const onFolder = (rule, steps) =>
  tour(rule, steps, (chosen) => use(onDisk(), chosen));

function onBoth(rule, steps) {
  onFake(rule, steps);
  onFolder(rule, steps);
}

const bodies = [
  ...[get("menu"), put("menu", " crêpes 😀\r\n"), get("menu"), get("men")],
  ...[put("menus", "null"), put("menu", ""), get("menu"), get("menus")],
  ...[put("menu", "0"), get("menu"), put("menu", "\uFEFFsoup"), get("menu")],
];

cases("Both start empty", [[]], async () => {
  await use(fake(), [put("menu")]);
  say`await new FakeStore().get("menu");`;
  same(await new FakeStore().get("menu"), undefined);
});
onFake(1, bodies);
onFolder(2, bodies);

cases(2, [[]], async () => {
  const { store } = onDisk();
  say`const long = "€".repeat(30_000);`;
  const long = "€".repeat(30_000);
  say`await Promise.all([store.put("a", long), store.put("b", "stew")]);`;
  await Promise.all([store.put("a", long), store.put("b", "stew")]);
  say`await store.get("a");`;
  must((await store.get("a")) === long, "It does not give that body back.");
  say`await store.get("b");`;
  same(await store.get("b"), "stew");
});

cases("Keep one file for each object", [[]], async () => {
  const { store, folder } = onDisk();
  await use({ store }, [put("a"), put("b")]);
  say`// Look in the folder.`;
  const entries = readdirSync(folder, { recursive: true });
  must(entries.length >= 2, "It does not keep one file for each object.");
});

cases("Both start empty", [[]], async () => {
  await use(onDisk(), [put("b")]);
  say`await new FolderStore(await tempFolder()).get("b");`;
  same(await new FolderStore(emptyFolder()).get("b"), undefined);
});

onBoth(4, [
  ...[put("menu"), list(""), put("9"), put("10", ""), put("Wine")],
  ...[put("menu", "stew"), get("missing"), list("")],
]);

onBoth(5, [
  ...[put("menus"), put("oldmenu"), put("menu"), put("Menu")],
  ...["menu", "m", "M", "menus2", "enu", "m.", "(", " ", ""].map(list),
]);

onBoth(6, [
  ...[put("menu", ""), put("men"), put("wine"), list(""), get("menu")],
  ...[remove("me"), remove("Wine"), remove("menu"), get("menu"), list("")],
  ...[remove("menu"), put("menu", "stew"), get("menu"), list("")],
]);

cases(4, [[fake], [onDisk]], async (start) => {
  const { store } = start();
  await use({ store }, [put("a"), put("b")]);
  say`(await store.list("")).pop();`;
  Reflect.set(await store.list(""), "length", 1);
  say`await store.list("");`;
  same(await store.list(""), ["a", "b"]);
});

cases(6, [[fake], [onDisk]], async (start) => {
  const { store } = start();
  say`await Promise.all(["a", "b", "c"].map((key) => store.put(key, "soup")));`;
  await Promise.all(["a", "b", "c"].map((key) => store.put(key, "soup")));
  say`await Promise.all(["a", "a", "b"].map((key) => store.delete(key)));`;
  await Promise.all(["a", "a", "b"].map((key) => store.delete(key)));
  say`await store.list("");`;
  same(await store.list(""), ["c"]);
});

const shared = [
  ...[get("menu"), list(""), byOther(put("menu")), get("menu"), list("")],
  ...[put("wine"), byOther(put("menu", "stew")), get("menu")],
  ...[byOther(list("")), byOther(remove("wine")), get("wine"), list("")],
];

tour(3, shared, (steps) => use(twoOnDisk(), steps));

cases(3, [[]], async () => {
  say`const folder = await tempFolder();`;
  const folder = emptyFolder();
  say`await new FolderStore(folder).put("menu", "soup");`;
  await new FolderStore(folder).put("menu", "soup");
  say`await new FolderStore(folder).list("");`;
  same(await new FolderStore(folder).list(""), ["menu"]);
});

const AWKWARD = [
  ...["menu", "Menu", "menu/", "/menu", "menu/a/b", "menu%2F", "../menu", "."],
  ...[".menu", " a\\b:*\t\n ", "menu.tmp", "menu.json", "__proto__"],
  // A TextDecoder drops a byte-order mark at the start.
  "\uFEFFwine",
  // Each pair becomes one key if it is normalised or cut short.
  ...["é", "e\u0301", `${"A".repeat(99)}/`, `${"A".repeat(99)}?`],
  // A plain sort puts these the other way round from their bytes.
  ...["😀", "～"],
  `${"/".repeat(99)}%`,
];

for (const start of [fake, onDisk]) {
  tour(7, AWKWARD, (keys) =>
    use(start(), [
      ...keys.map((key, index) => put(key, `dish ${index}`)),
      list(""),
      ...keys.map(get),
      ...["menu/", "é", "."].map(list),
      ...keys.filter((key) => key.includes("/")).map(remove),
      list(""),
    ]),
  );
}

// In Base64, these two differ only in their capitals.
cases(
  "two of your file names must never differ in capitals alone",
  [[["aaa", "aaG"]]],
  async (keys) => {
    const { store, folder } = onDisk();
    await use(
      { store },
      keys.map((key) => put(key)),
    );
    say`// Look in the folder.`;
    const names = readdirSync(folder).map((name) => name.toLowerCase());
    must(
      new Set(names).size === names.length,
      "Two of the file names differ only in their capitals.",
    );
  },
);
