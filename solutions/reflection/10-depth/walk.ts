import { childrenOf, isContainer } from "./children.ts";

type Job =
  { kind: "enter"; value: unknown } | { kind: "leave"; container: object };

export function walk(value: unknown, visit: (text: string) => void): void {
  const ancestors = new Set<object>();
  const jobs: Job[] = [{ kind: "enter", value }];

  for (let job = jobs.pop(); job; job = jobs.pop()) {
    if (job.kind === "leave") {
      ancestors.delete(job.container);
    } else if (typeof job.value === "string") {
      visit(job.value);
    } else if (isContainer(job.value) && !ancestors.has(job.value)) {
      ancestors.add(job.value);
      // The last job pushed is the first one done, so these go on backwards.
      jobs.push({ kind: "leave", container: job.value });
      for (const child of childrenOf(job.value).toReversed()) {
        jobs.push({ kind: "enter", value: child });
      }
    }
  }
}
