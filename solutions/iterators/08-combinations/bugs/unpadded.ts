export function* combinations(length: number): Generator<boolean[]> {
  if (length === 0) {
    yield [];
    return;
  }
  for (let bits = 0; bits < 2 ** length; bits++) {
    yield [...bits.toString(2)].map((digit) => digit === "1");
  }
}
