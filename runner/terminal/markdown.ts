// Renders a lesson's Markdown as lines for a terminal.
import { lexer, type MarkedToken, type Token } from "marked";
import { safe } from "../files/safe.ts";
import { highlight } from "./highlight.ts";
import { columns, link, paint, stack, wrap } from "./paint.ts";

export function renderMarkdown(markdown: string, width: number): string[] {
  return blocks(lexer(safe(markdown)), width);
}

/** Without colour, the backticks stay, to show where the code ends. */
export const inlineCode = (code: string): string =>
  paint.level > 0 ? paint.cyan(code) : code.includes("`") ? `\`\` ${code} \`\`` : `\`${code}\``;

/** Marked's `Token` allows for extensions, and none is in use. */
const standard = (tokens: readonly Token[] = []): MarkedToken[] =>
  tokens.filter((token): token is MarkedToken => token.type !== "def");

function blocks(tokens: readonly Token[], width: number): string[] {
  return stack(...standard(tokens).map((token) => block(token, width)));
}

function block(token: MarkedToken, width: number): string[] {
  switch (token.type) {
    case "heading":
      return wrap(paint.bold(inline(token.tokens)), width);
    case "paragraph":
    case "text":
      return wrap(token.tokens ? inline(token.tokens) : token.text, width);
    case "code": {
      const code = /^(ts|js|json|go)\b/.test(token.lang ?? "") ? highlight(token.text) : token.text;
      const file = /\bfile=(\S+)/.exec(token.lang ?? "")?.[1];
      const caption = file ? `${paint.dim(`// in ${file}`)}\n` : "";
      return wrap((caption + code).replace(/^(?=.)/gm, "  "), width, "  ");
    }
    case "blockquote":
      return blocks(token.tokens, width - 2).map((line) => `${paint.dim("│")} ${line}`);
    case "list":
      return token.items.flatMap((item, index) => {
        const bullet = token.ordered ? `${Number(token.start) + index}. ` : "- ";
        return blocks(item.tokens, width - bullet.length).map(
          (line, row) => (row === 0 ? bullet : " ".repeat(bullet.length)) + line,
        );
      });
    case "table": {
      const header = token.header.map((cell) => paint.bold(inline(cell.tokens)));
      return wrap(
        columns([header, ...token.rows.map((row) => row.map((cell) => inline(cell.tokens)))]).join("\n"),
        width,
        "    ",
      );
    }
    default:
      return [];
  }
}

function inline(tokens: readonly Token[]): string {
  return standard(tokens)
    .map((token): string => {
      switch (token.type) {
        case "strong":
          return paint.bold(inline(token.tokens));
        case "em":
          return paint.italic(inline(token.tokens));
        case "codespan":
          return inlineCode(token.text);
        case "link":
          return /^https?:/.test(token.href)
            ? link(paint.underline(inline(token.tokens)), token.href)
            : inline(token.tokens);
        case "br":
          return "\n";
        default:
          return ("text" in token ? token.text : token.raw).replace(/\s*\n\s*/g, " ");
      }
    })
    .join("");
}
