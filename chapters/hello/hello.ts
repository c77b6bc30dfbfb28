export function greet(): string {
  return "";
}
