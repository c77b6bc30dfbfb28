// The real Vitest UI, showing results that the coach has already reached. Running the learner's specs in it
// directly would show neither audits nor types, and one endless loop would freeze it.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createVitest } from "vitest/node";
import { silence } from "./silence.ts";

export type Outcome =
  | { state: "pass" | "todo" }
  | { state: "fail"; message: string; expected?: string; received?: string; file?: string; line?: number };

export interface Sheet {
  name: string;
  /** Steps in a group with no title stand directly under the sheet. */
  groups: readonly { title?: string; steps: readonly { title: string; outcome: Outcome }[] }[];
}

export interface Dashboard {
  url: string;
  show(sheets: readonly Sheet[]): void;
}

export interface DashboardOptions {
  folder: string;
  /** If it is busy, the next free one is used. */
  port: number;
  openBrowser: boolean;
}

export async function startDashboard(
  first: readonly Sheet[],
  { folder, port, openBrowser }: DashboardOptions,
): Promise<Dashboard> {
  mkdirSync(folder, { recursive: true });
  let written = new Map(first.map((sheet) => [join(folder, sheet.name), specFor(sheet)]));
  for (const [file, source] of written) writeFileSync(file, source);

  const vitest = await createVitest(
    "test",
    {
      config: false,
      root: folder,
      include: ["[0-9]*"],
      watch: true,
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
    { logLevel: "silent", envDir: false, css: { postcss: {} }, server: { watch: null } },
    { stdout: silence, stderr: silence },
  );
  await vitest.start();
  const address = vitest.vite.httpServer?.address();

  return {
    url: `http://127.0.0.1:${typeof address === "object" ? address?.port : port}${vitest.config.uiBase}`,
    show(sheets) {
      const wanted = new Map(sheets.map((sheet) => [join(folder, sheet.name), specFor(sheet)]));
      for (const file of [...written.keys()].filter((old) => !wanted.has(old))) {
        rmSync(file, { force: true });
        vitest.watcher.onFileDelete(file);
      }
      for (const [file, source] of [...wanted].filter(([path, text]) => written.get(path) !== text)) {
        writeFileSync(file, source);
        if (written.has(file)) vitest.watcher.onFileChange(file);
        else vitest.watcher.onFileCreate(file);
      }
      written = wanted;
    },
  };
}

function specFor({ groups }: Sheet): string {
  const text = (value: unknown): string => JSON.stringify(value, undefined, 2);
  const testFor = (title: string, outcome: Outcome): string => {
    if (outcome.state !== "fail")
      return outcome.state === "todo" ? `test.todo(${text(title)});` : `test(${text(title)}, () => {});`;
    const { message, expected, received, file, line } = outcome;
    const stack = file ? `    at ${file}:${line ?? 1}:1` : "";
    return `test(${text(title)}, () => {\n  throw Object.assign(new Error(), ${text({ name: "Verdict", message, expected, actual: received, stack })});\n});`;
  };
  const blocks = groups.map(({ title, steps }) => {
    const tests = steps.map((step) => testFor(step.title, step.outcome)).join("\n");
    return title ? `describe(${text(title)}, () => {\n${tests}\n});` : tests;
  });
  return `// This page mirrors the runner's verdicts. Your own code and specs are in chapters/.\nimport { describe, test } from "vitest";\n\n${blocks.join("\n")}\n`;
}
