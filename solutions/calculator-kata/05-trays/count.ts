const COUNT = /^(?:(\d+)x)?(\d+)$/;

/** How many eggs an entry such as 7 or 3x12 stands for, if it is a count. */
export function readCount(entry: string): number | undefined {
  const match = COUNT.exec(entry);
  if (!match) return undefined;
  const [, trays = "1", eggs] = match;
  return Number(trays) * Number(eggs);
}
