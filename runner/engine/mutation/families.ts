// The small wrong changes that can be made to an expression, one family to a function.
import type { ESTree } from "vite";

export interface Site {
  node: ESTree.Node;
  parent: ESTree.Node;
  text(span: ESTree.Span): string;
}

/** `to` takes the place of `span`, which is the whole node unless it is given. */
export interface Change {
  span?: ESTree.Span;
  to: string;
}

type Family = (site: Site) => Change[];

const SWAPS = new Map(
  Object.entries({
    "<": ["<=", ">="],
    "<=": ["<", ">"],
    ">": [">=", "<="],
    ">=": [">", "<"],
    "===": ["!=="],
    "!==": ["==="],
    "==": ["!="],
    "!=": ["=="],
    "+": ["-"],
    "-": ["+"],
    "*": ["/"],
    "/": ["*"],
    "%": ["*"],
    "**": ["*"],
    "&&": ["||"],
    "||": ["&&"],
    "??": ["&&"],
    "+=": ["-="],
    "-=": ["+="],
    "*=": ["/="],
    "/=": ["*="],
    "%=": ["*="],
    "&&=": ["||="],
    "||=": ["&&="],
    "??=": ["&&="],
  }),
);

const isText = (node: ESTree.Node): boolean =>
  node.type === "TemplateLiteral" ||
  (node.type === "Literal" && typeof node.value === "string") ||
  (node.type === "BinaryExpression" && node.operator === "+" && (isText(node.left) || isText(node.right)));

const operators: Family = ({ node, text }) => {
  if (node.type !== "BinaryExpression" && node.type !== "LogicalExpression" && node.type !== "AssignmentExpression")
    return [];
  if (node.operator.startsWith("+") && (isText(node.left) || isText(node.right))) return [];
  // `??` may not stand beside `&&` without brackets.
  const left =
    node.operator === "??" && node.left.type === "LogicalExpression" ? `(${text(node.left)})` : text(node.left);
  return (SWAPS.get(node.operator) ?? []).map((other) => ({ to: `${left} ${other} ${text(node.right)}` }));
};

const signs: Family = ({ node, text }) => {
  if (node.type === "UpdateExpression") {
    const other = node.operator === "++" ? "--" : "++";
    return [{ to: node.prefix ? other + text(node.argument) : text(node.argument) + other }];
  }
  if (node.type !== "UnaryExpression") return [];
  if (node.operator === "+") return [{ to: `-${text(node.argument)}` }];
  return ["!", "-", "~"].includes(node.operator) ? [{ to: text(node.argument) }] : [];
};

const conditions: Family = ({ node, parent }) => {
  if (node.type === "Literal") return [];
  const isTest = "test" in parent && parent.test === node && parent.type !== "SwitchCase";
  if (isTest && /^(While|DoWhile|For)Statement$/.test(parent.type)) return [{ to: "false" }];
  const decides =
    (node.type === "BinaryExpression" && /^[<>]=?$|^[=!]==?$/.test(node.operator)) ||
    (node.type === "LogicalExpression" && node.operator !== "??");
  if (!isTest && !decides) return [];
  // The other value would decide the whole condition, which has mutants of its own.
  if (parent.type === "LogicalExpression" && parent.operator !== "??")
    return [{ to: parent.operator === "&&" ? "true" : "false" }];
  return [{ to: "true" }, { to: "false" }];
};

const literals: Family = ({ node }) => {
  if (node.type === "TemplateLiteral") return [{ to: node.end - node.start > 2 ? '""' : '"oops"' }];
  if (node.type === "ArrayExpression") return [{ to: node.elements.length > 0 ? "[]" : '["oops"]' }];
  if (node.type === "ObjectExpression") return node.properties.length > 0 ? [{ to: "{}" }] : [];
  if (node.type !== "Literal") return [];
  if (typeof node.value === "boolean") return [{ to: String(!node.value) }];
  if (typeof node.value === "string") return [{ to: node.value ? '""' : '"oops"' }];
  return typeof node.value === "number" && node.value + 1 !== node.value ? [{ to: String(node.value + 1) }] : [];
};

const PATTERN_PARTS =
  /\\[dwsDWS]|\\[pP]\{.*?\}|\\.|\[\^?(?:\\.|[^\]\\])*\]|\(\?(?:<?[=!]|:|<\w+>)|(?:[+*?]|\{\d+,?\d*\})\??|[$^]/g;

function otherPart(part: string): string | undefined {
  if (/^\\[dws]$/i.test(part)) return part === part.toLowerCase() ? part.toUpperCase() : part.toLowerCase();
  if (part.startsWith("[")) return part.startsWith("[^") ? `[${part.slice(2)}` : `[^${part.slice(1)}`;
  if (/^\(\?<?[=!]/.test(part)) return part.slice(0, -1) + (part.endsWith("=") ? "!" : "=");
  return /^[\\(]/.test(part) ? undefined : "";
}

const patterns: Family = ({ node }) => {
  if (node.type !== "Literal" || !("regex" in node)) return [];
  const { pattern, flags } = node.regex;
  return [...pattern.matchAll(PATTERN_PARTS)].flatMap(({ 0: part, index }) => {
    const other = otherPart(part);
    if (other === undefined) return [];
    try {
      return [{ to: String(new RegExp(pattern.slice(0, index) + other + pattern.slice(index + part.length), flags)) }];
    } catch {
      // What is left is no regular expression.
      return [];
    }
  });
};

const OPPOSITES = [
  ["startsWith", "endsWith"],
  ["toUpperCase", "toLowerCase"],
  ["toLocaleUpperCase", "toLocaleLowerCase"],
  ["trimStart", "trimEnd"],
  ["padStart", "padEnd"],
  ["some", "every"],
  ["min", "max"],
  ["floor", "ceil"],
  ["round", "floor"],
  ["push", "unshift"],
  ["pop", "shift"],
  ["find", "findLast"],
  ["indexOf", "lastIndexOf"],
];
const DROPPED = /^(trim|filter|slice|substring|substr|charAt|sort|toSorted|reverse|toReversed)$/;

const methods: Family = ({ node, text }) => {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression" || node.callee.computed) return [];
  const { object, property } = node.callee;
  const name = text(property);
  if (DROPPED.test(name) && object.type !== "Super" && object.type !== "ThisExpression") return [{ to: text(object) }];
  const other = OPPOSITES.find((pair) => pair.includes(name))?.find((one) => one !== name);
  return other ? [{ span: property, to: other }] : [];
};

const optionalChains: Family = ({ node, text }) => {
  if ((node.type !== "MemberExpression" && node.type !== "CallExpression") || !node.optional) return [];
  const { end } = node.type === "MemberExpression" ? node.object : node.callee;
  const start = end + text({ start: end, end: node.end }).indexOf("?.");
  return [{ span: { start, end: start + 2 }, to: node.type === "MemberExpression" && !node.computed ? "." : "" }];
};

const arrowBodies: Family = ({ node, parent, text }) =>
  parent.type === "ArrowFunctionExpression" && parent.body === node && parent.expression && text(node) !== "undefined"
    ? [{ to: "undefined" }]
    : [];

const FAMILIES = [operators, signs, conditions, literals, patterns, methods, optionalChains, arrowBodies];

export const changesAt = (site: Site): Change[] => FAMILIES.flatMap((family) => family(site));
