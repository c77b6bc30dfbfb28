// Medians, and the rows of the benchmark's table.

export interface Row {
  name: string;
  ours: string;
  peer: string;
  value: number;
  unit?: string;
  /** Absent for a figure that is only reported. */
  atMost?: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** The median time of each, taking turns so that a busy moment hits them all alike. The first round is a warm-up. */
export async function race<Name extends string>(
  rounds: number,
  entrants: Record<Name, () => Promise<number>>,
): Promise<(name: Name) => number> {
  const times = new Map<string, number[]>();
  for (let round = 0; round <= rounds; round++) {
    for (const [name, run] of Object.entries<() => Promise<number>>(entrants))
      times.set(name, [...(times.get(name) ?? []), await run()]);
  }
  return (name) => median(times.get(name)?.slice(1) ?? []);
}

export function ratio(name: string, ours: number, peer: string, theirs: number, atMost?: number): Row {
  return {
    name,
    ours: `${Math.round(ours)} ms`,
    peer: `${peer}: ${Math.round(theirs)} ms`,
    value: ours / theirs,
    atMost,
  };
}

export const TABLE_HEAD = "| case | kata | beside | result | at most |\n|---|---|---|---|---|";

export function tableRow({ name, ours, peer, value, unit = " ×", atMost }: Row): string {
  const target = atMost === undefined ? "" : `${atMost}${unit}${value > atMost ? " **missed**" : ""}`;
  return `| ${name} | ${ours} | ${peer} | ${value.toFixed(value >= 100 ? 0 : 2)}${unit} | ${target} |`;
}
