export function walk(value: unknown, visit: (text: string) => void): void {
  if (typeof value !== "object" || value === null) return;
  for (const field of Object.values(value)) visit(field);
}
