// Builds HTML in which a student's text stays text.
import { safe } from "../../files/safe.ts";

export class Markup {
  readonly text: string;
  constructor(text: string) {
    this.text = text;
  }
}

export type Piece = string | number | Markup | undefined | false | readonly Piece[];

/** Everything put into the template is escaped, unless it came from this function itself. */
export function html(strings: TemplateStringsArray, ...pieces: Piece[]): Markup {
  const render = (piece: Piece): string => {
    if (piece instanceof Markup) return piece.text;
    if (typeof piece === "object") return piece.map(render).join("");
    return piece === undefined || piece === false
      ? ""
      : safe(String(piece)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  };
  return new Markup(strings.reduce((page, part, index) => page + render(pieces[index - 1]) + part));
}
