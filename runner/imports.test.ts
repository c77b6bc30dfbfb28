// Holds the runner's imports to the direction that CONTRIBUTING.md describes.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";

/** A room may import from its own folder, and from the floors below it. */
const FLOORS = [
  ["cli"],
  ["terminal", "ui", "authoring"],
  ["classroom"],
  ["desk"],
  ["coach"],
  ["book", "engine", "workspace"],
  ["files"],
];

const sources = readdirSync(import.meta.dirname, { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.[jt]s$/.test(path) && !/\.test\.ts$|^testing\/|^vitest\.config|node_modules/.test(path));

const imports = sources.flatMap((from) => {
  const text = readFileSync(join(import.meta.dirname, from), "utf8").replace(/^\s*(\/\/|\/?\*).*/gm, "");
  return [...text.matchAll(/^(?:import\b[^;"]*|export\b[^;"=(]*from )"([^"]+)"|\bimport\("([^"]+)"\)/gm)].map(
    ([, fixed, lazy]) => {
      const name = fixed ?? lazy;
      return { from, to: name.startsWith(".") ? posix.join(posix.dirname(from), name) : name };
    },
  );
});

const roomOf = (path) => path.split("/")[0];
const floorOf = (path) => FLOORS.findIndex((rooms) => rooms.includes(roomOf(path)));

test("every folder has a floor", () => {
  expect(sources.filter((path) => path.includes("/") && floorOf(path) < 0 && roomOf(path) !== "launcher")).toEqual([]);
});

test("imports run downwards", () => {
  const betweenRooms = imports.filter(({ from, to }) => floorOf(from) >= 0 && floorOf(to) >= 0);

  expect(betweenRooms.length).toBeGreaterThan(100);
  expect(betweenRooms.filter(({ from, to }) => roomOf(from) !== roomOf(to) && floorOf(to) <= floorOf(from))).toEqual(
    [],
  );
});

test("no file leads back to itself", () => {
  const inCircle = sources.filter((start) => {
    const reached = new Set(imports.filter(({ from }) => from === start).map(({ to }) => to));
    for (const file of reached) for (const { from, to } of imports) if (from === file) reached.add(to);
    return reached.has(start);
  });

  expect(inCircle).toEqual([]);
});

test("only the engine knows Vitest, Vite and TypeScript", () => {
  const rooms = imports.filter(({ to }) => /^(vitest|vite|typescript)(\/|$)/.test(to)).map(({ from }) => roomOf(from));

  expect([...new Set(rooms)]).toEqual(["engine"]);
});
