export function walk(value: unknown, visit: (text: string) => void): void {
  if (typeof value === "string") {
    visit(value);
  } else if (isObject(value)) {
    for (const field of Object.values(value)) walk(field, visit);
  }
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
