export function walk(value: unknown, visit: (text: string) => void): void {
  const candidates: unknown[] = isObject(value)
    ? Object.values(value)
    : [value];
  for (const candidate of candidates) {
    if (typeof candidate === "string") visit(candidate);
  }
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
