/** How many eggs an entry stands for, if it is a count at all. */
export function readCount(entry: string): number | undefined {
  return /^\d+$/.test(entry) ? Number(entry) : undefined;
}
