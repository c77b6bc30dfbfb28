export function walk(value: unknown, visit: (text: string) => void): void {
  if (typeof value === "string") {
    visit(value);
  } else if (typeof value === "function") {
    if (value.length === 0) walk(value(), visit);
  } else if (value instanceof Map || value instanceof Set) {
    for (const child of value.values()) walk(child, visit);
  } else if (typeof value === "object" && value !== null) {
    for (const child of Object.values(value)) walk(child, visit);
  }
}
