export function walk(value: unknown, visit: (text: string) => void): void {}
