export class Quoter {
  readonly #maxWords: number;

  constructor(maxWords: number) {
    this.#maxWords = maxWords;
  }

  quote(text: string, title: string): string {
    return `"${this.shorten(this.words(text))}" (${title})`;
  }

  private words(text: string): string[] {
    return text.trim().split(/\s+/);
  }

  private shorten(words: string[]): string {
    const kept = words.slice(0, this.#maxWords).join(" ");
    return words.length > this.#maxWords ? `${kept}...` : kept;
  }
}
