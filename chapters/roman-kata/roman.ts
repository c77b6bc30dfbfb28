export function toRoman(number: number): string {
  return "";
}
