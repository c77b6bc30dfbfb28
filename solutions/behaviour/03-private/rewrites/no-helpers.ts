export class Quoter {
  readonly #maxWords: number;

  constructor(maxWords: number) {
    this.#maxWords = maxWords;
  }

  quote(text: string, title: string): string {
    const words = text.trim().split(/\s+/);
    const dots = words.length > this.#maxWords ? "..." : "";
    return `"${words.slice(0, this.#maxWords).join(" ")}${dots}" (${title})`;
  }
}
