export function toRoman(number: number): string {
  const tens = Math.floor(number / 10);
  const fives = Math.floor((number % 10) / 5);
  const ones = number % 5;
  return "X".repeat(tens) + "V".repeat(fives) + "I".repeat(ones);
}
