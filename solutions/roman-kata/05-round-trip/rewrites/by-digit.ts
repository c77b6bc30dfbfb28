const SHAPES = ["", "a", "aa", "aaa", "ab", "b", "ba", "baa", "baaa", "ac"];
const LETTERS = "IVXLCDM";
const WELL_FORMED =
  /^(?=.)M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/;

export function toRoman(number: number): string {
  if (!/^[1-9]\d*$/.test(String(number)) || number > 3999)
    throw new Error("out of range");
  return [...String(number)]
    .reverse()
    .map((digit, place) =>
      SHAPES[Number(digit)].replace(
        /./g,
        (slot) => LETTERS[2 * place + "abc".indexOf(slot)],
      ),
    )
    .reverse()
    .join("");
}

export function fromRoman(numeral: string): number {
  if (!WELL_FORMED.test(numeral)) throw new Error("badly formed");
  const values = [...numeral].map(
    (letter) => [1, 5, 10, 50, 100, 500, 1000][LETTERS.indexOf(letter)],
  );
  return values.reduce(
    (sum, value, at) =>
      value < (values[at + 1] ?? 0) ? sum - value : sum + value,
    0,
  );
}
