// Starts programs, waits for what they print, and reads what they cost.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { shellEnv } from "../scratch-workbook.ts";

export class Program {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #closed: Promise<unknown>;
  #unread = "";
  #onOutput: () => void = () => undefined;

  constructor(cwd: string, args: readonly string[]) {
    this.#child = spawn(process.execPath, args, { cwd, env: shellEnv({ NO_COLOR: "1" }) });
    this.#closed = once(this.#child, "close");
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        this.#unread += text;
        this.#onOutput();
      });
    }
  }

  get pid(): number {
    return this.#child.pid ?? 0;
  }

  /** Waits for new output that matches. A wrong answer, however quick, fails the benchmark. */
  says(pattern: RegExp, limitMs: number = 60_000): Promise<RegExpExecArray> {
    this.#unread = "";
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`Expected ${pattern}, but got:\n${this.#unread}`)), limitMs);
      this.#onOutput = () => {
        const said = pattern.exec(this.#unread);
        if (!said) return;
        clearTimeout(timer);
        resolve(said);
      };
    });
  }

  async ends(pattern: RegExp): Promise<void> {
    await this.#closed;
    if (!pattern.test(this.#unread)) throw new Error(`Expected ${pattern}, but got:\n${this.#unread}`);
  }

  async stop(): Promise<void> {
    this.#child.kill();
    await this.#closed;
  }
}

export interface Usage {
  megabytes: number;
  cpuSeconds: number;
}

/** Resident memory and processor time, summed over a process and all its descendants. Linux only. */
export function usageOf(root: number): Usage {
  const all = readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        const fields = readFileSync(`/proc/${pid}/stat`, "utf8")
          .replace(/^.*\) /s, "")
          .split(" ")
          .map(Number);
        return { pid: Number(pid), parent: fields[1], ticks: (fields[11] ?? 0) + (fields[12] ?? 0) };
      } catch {
        return [];
      }
    });
  const family = all.filter(({ pid }) => pid === root);
  for (const member of family) family.push(...all.filter(({ parent }) => parent === member.pid));
  const kilobytes = family.map(({ pid }) => {
    try {
      return Number(/^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0);
    } catch {
      return 0;
    }
  });
  return {
    megabytes: kilobytes.reduce((sum, part) => sum + part, 0) / 1024,
    cpuSeconds: family.reduce((sum, { ticks }) => sum + ticks, 0) / 100,
  };
}

export async function withPeakMemory(program: Program, work: () => Promise<void>): Promise<number> {
  let peak = 0;
  const sampling = setInterval(() => {
    peak = Math.max(peak, usageOf(program.pid).megabytes);
  }, 250);
  await work().finally(() => clearInterval(sampling));
  return peak;
}
