// The real Vitest UI, showing results that the coach has already reached. Running the learner's specs in it
// directly would show neither audits nor types, and one endless loop would freeze it.

import { hash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Connect, normalizePath, type Plugin } from "vite";
import { createVitest } from "vitest/node";
import wrapAnsi from "wrap-ansi";
import { whenFree } from "../files/busy.js";
import { PageReloader } from "./page-reloader.ts";
import { silence } from "./silent-stream.ts";

export interface Fault {
  name: string;
  message: string;
  expected?: string;
  received?: string;
}

/** A test or a group of them. `line` is in the sheet's source. */
export type Row = { title: string; line?: number } & (
  | { state: "pass" | "todo" | "skip" }
  | { state: "fail"; fault: Fault }
  | { rows: readonly Row[] }
);

export interface Sheet {
  name: string;
  /** What the page shows as the sheet's code. */
  source: string;
  rows: readonly Row[];
}

export interface Dashboard {
  url: string;
  /** The names must be the ones that it started with, because an open page never drops a sheet. */
  show(sheets: readonly Sheet[]): void;
}

export interface DashboardOptions {
  folder: string;
  port: number;
  /** The one name other than localhost that it answers to. */
  forwardedHost?: string;
  openBrowser: boolean;
}

export async function startDashboard(
  first: readonly Sheet[],
  { folder, port, forwardedHost, openBrowser }: DashboardOptions,
): Promise<Dashboard> {
  mkdirSync(folder, { recursive: true });
  // The page reads a sheet's code from the disk. Vitest runs a script that replays its rows instead.
  const scripts = new Map<string, { script: string; rows: readonly Row[] }>();
  const reloader = new PageReloader();
  const replay: Plugin = {
    name: "kata:replay",
    enforce: "pre",
    load(id) {
      const found = scripts.get(id);
      if (found) reloader.note(id, found.rows);
      return found?.script;
    },
  };
  const write = (sheets: readonly Sheet[]): string[] =>
    sheets.flatMap((sheet) => {
      const [file, script] = [normalizePath(join(folder, sheet.name)), scriptFor(sheet)];
      if (scripts.get(file)?.script === script) return [];
      // Vitest would obey these comments, so an invisible character spoils them.
      whenFree(() =>
        writeFileSync(file, sheet.source.replace(/@(?=(vitest|jest)-environment|module-tag)/g, "@\u200b")),
      );
      scripts.set(file, { script, rows: sheet.rows });
      return file;
    });
  write(first);

  // Vitest looks for its UI from the scratch folder, which may be nowhere near the packages.
  process.env.VITEST_SKIP_INSTALL_CHECKS = "1";
  const vitest = await createVitest(
    "test",
    {
      config: false,
      root: folder,
      include: ["[0-9]*"],
      watch: true,
      // Vite cannot import Vitest from every path that a workbook may have.
      globals: true,
      ui: true,
      open: openBrowser,
      api: { host: "127.0.0.1", port, strictPort: false, allowWrite: false, allowExec: true },
      reporters: [{ onTestRunEnd: () => reloader.runEnded() }],
      cache: false,
      pool: "threads",
      isolate: false,
      maxWorkers: 1,
    },
    // `show` tells Vitest of each change, so it needs no file events of its own.
    {
      plugins: [replay],
      logLevel: "silent",
      envDir: false,
      css: { postcss: {} },
      server: { watch: null, allowedHosts: forwardedHost ? [forwardedHost] : [] },
    },
    { stdout: silence, stderr: silence },
  );
  // Vite's own refusal of other names sends people to a config file that is never read here.
  const refuseStrangers: Connect.NextHandleFunction = ({ headers }, response, next) => {
    const host = headers.host?.replace(/:\d+$/, "") ?? "";
    if (host === forwardedHost || /^(localhost|[\d.]+|\[.*\])$/.test(host)) return next();
    response.writeHead(403, { "content-type": "text/plain" });
    response.end(
      "This page answers only to localhost. Forward its port to your own machine, as `ssh -L` does, and open it there.",
    );
  };
  vitest.vite.middlewares.stack.unshift(
    { route: "", handle: refuseStrangers },
    { route: "", handle: reloader.middleware(vitest.config.uiBase ?? "/__vitest__/") },
  );
  await vitest.start();
  const address = vitest.vite.httpServer?.address();

  return {
    url: `http://127.0.0.1:${typeof address === "object" ? address?.port : port}${vitest.config.uiBase}`,
    show(sheets) {
      for (const file of write(sheets)) vitest.watcher.onFileChange(file);
    },
  };
}

function scriptFor({ rows, source }: Sheet): string {
  const text = (value: unknown): string => JSON.stringify(value);
  const call = (row: Row): string => {
    const title = text(row.title);
    if ("rows" in row) return `describe(${title}, () => {\n${row.rows.map(call).join("\n")}\n});`;
    const body = row.state === "fail" ? `throw Object.assign(new Error(), ${text(errorFor(row.fault))});` : "";
    const made =
      row.state === "todo" || row.state === "skip"
        ? `test.${row.state}(${title}, () => {});`
        : `test(${title}, () => { ${body} });`;
    return row.line ? `${made} placeAt(${row.line});` : made;
  };
  return [
    // The page reloads the code only when the sheet runs again.
    `// ${hash("sha1", source)}`,
    "const placeAt = (line) => { __vitest_index__.TestRunner.getCurrentSuite().tasks.at(-1).location = { line, column: 1 }; };",
    ...rows.map(call),
  ].join("\n");
}

function errorFor({ name, message, expected, received }: Fault): object {
  // The values are text already. Vitest would put short ones in quotes again, so their diff is written here.
  const sides = `${expected}${received}`.includes("\n")
    ? { expected, actual: received }
    : expected === undefined
      ? {}
      : { diff: `- Expected\n+ Received\n\n- ${expected}\n+ ${received}` };
  return { name, message: wrapAnsi(message, 90, { trim: false }), ...sides, stack: "" };
}
