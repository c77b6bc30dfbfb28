export function walk(_value: unknown, visit: (text: string) => void): void {
  visit("teapot");
}
