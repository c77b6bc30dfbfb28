import jsTokens from "js-tokens";
import { paint } from "./paint.ts";

const KEYWORDS = new Set(
  `abstract as async await break case catch class const continue declare default do else export extends false finally
  for from function if implements import in instanceof interface keyof let new null of override private readonly return
  satisfies static super switch this throw true try type typeof undefined var void while yield`.split(/\s+/),
);

export function highlight(code: string): string {
  return Array.from(jsTokens(code), ({ type, value }) => {
    if (type.endsWith("Comment")) return paint.dim(value);
    if (/String|Template|RegularExpression/.test(type)) return paint.green(value);
    if (type === "NumericLiteral") return paint.yellow(value);
    if (type !== "IdentifierName") return value;
    if (KEYWORDS.has(value)) return paint.magenta(value);
    return /^[A-Z]/.test(value) ? paint.cyan(value) : value;
  }).join("");
}
