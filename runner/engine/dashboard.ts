// The real Vitest UI, showing results that the coach has already reached. Running the learner's specs in it
// directly would show neither audits nor types, and one endless loop would freeze it.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Connect } from "vite";
import { createVitest } from "vitest/node";
import wrapAnsi from "wrap-ansi";
import { silence } from "./silent-stream.ts";

export type Outcome =
  { state: "pass" | "todo" } | { state: "fail"; name: string; message: string; expected?: string; received?: string };

export interface Sheet {
  name: string;
  /** Steps in a group with no title stand directly under the sheet. */
  groups: readonly { title?: string; steps: readonly { title: string; outcome: Outcome }[] }[];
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
  const written = new Map<string, string>();
  const write = (sheets: readonly Sheet[]): string[] =>
    sheets.flatMap((sheet) => {
      const [file, source] = [join(folder, sheet.name), specFor(sheet)];
      if (written.get(file) === source) return [];
      writeFileSync(file, source);
      written.set(file, source);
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
      reporters: [{}],
      cache: false,
      pool: "threads",
      isolate: false,
      maxWorkers: 1,
      includeTaskLocation: true,
    },
    // `show` tells Vitest of each change, so it needs no file events of its own.
    {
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
  vitest.vite.middlewares.stack.unshift({ route: "", handle: refuseStrangers });
  await vitest.start();
  const address = vitest.vite.httpServer?.address();

  return {
    url: `http://127.0.0.1:${typeof address === "object" ? address?.port : port}${vitest.config.uiBase}`,
    show(sheets) {
      for (const file of write(sheets)) vitest.watcher.onFileChange(file);
    },
  };
}

function specFor({ groups }: Sheet): string {
  const text = (value: unknown): string => JSON.stringify(value, undefined, 2);
  const testFor = (title: string, outcome: Outcome): string => {
    if (outcome.state !== "fail")
      return outcome.state === "todo" ? `test.todo(${text(title)});` : `test(${text(title)}, () => {});`;
    const { name, message, expected, received } = outcome;
    // The values are text already. Vitest would put short ones in quotes again, so their diff is written here.
    const sides = `${expected}${received}`.includes("\n")
      ? { expected, actual: received }
      : expected === undefined
        ? {}
        : { diff: `- Expected\n+ Received\n\n- ${expected}\n+ ${received}` };
    const error = { name, message: wrapAnsi(message, 90, { trim: false }), ...sides, stack: "" };
    return `test(${text(title)}, () => {\n  throw Object.assign(new Error(), ${text(error)});\n});`;
  };
  const blocks = groups.map(({ title, steps }) => {
    const tests = steps.map((step) => testFor(step.title, step.outcome)).join("\n");
    return title ? `describe(${text(title)}, () => {\n${tests}\n});` : tests;
  });
  return `// This page mirrors the runner's verdicts. Your own code and specs are in chapters/.\n\n${blocks.join("\n")}\n`;
}
