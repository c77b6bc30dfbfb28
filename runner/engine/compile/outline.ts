// What a spec's source says, without running it. The coach uses this to explain a verdict truly.
import { type ESTree, parseSync, Visitor } from "vite";

export interface Expectation {
  line: number;
  /**
   * constant: nothing that the code does reaches it. existence: it asks only whether something is there.
   * unfinished: `expect(…)` with no matcher called on it.
   */
  checks: "constant" | "existence" | "unfinished" | "behaviour";
}

export interface Outline {
  imports: string[];
  expectations: Expectation[];
  /** Whether it can fail by other means than `expect`: `assert`, `throw`, or a type assertion. */
  checksOtherwise: boolean;
  /** The lines of `test.only` and its like. */
  only: number[];
  /** The lines that have the type `any`. */
  anys: number[];
}

export function outline(source: string, name = "spec.ts"): Outline {
  const found: Outline = { imports: [], expectations: [], checksOtherwise: false, only: [], anys: [] };
  const lineOf = (node: ESTree.Span): number => source.slice(0, node.start).split("\n").length;
  const textOf = (node: ESTree.Span): string => source.slice(node.start, node.end);
  const constants = new Set<string>();
  const judged = new Set<ESTree.Node>();

  new Visitor({
    ImportDeclaration(node) {
      found.imports.push(node.source.value);
      if (/assert/.test(node.source.value)) found.checksOtherwise = true;
    },
    ImportExpression({ source: named }) {
      if (named.type === "Literal") found.imports.push(String(named.value));
    },
    ExportNamedDeclaration: (node) => void (node.source && found.imports.push(node.source.value)),
    ExportAllDeclaration: (node) => void found.imports.push(node.source.value),
    TSAnyKeyword: (node) => void found.anys.push(lineOf(node)),
    ThrowStatement() {
      found.checksOtherwise = true;
    },
    VariableDeclaration({ kind, declarations }) {
      for (const { id, init } of kind === "const" ? declarations : []) {
        if (id.type === "Identifier" && init && isConstant(init, constants)) constants.add(id.name);
      }
    },
    MemberExpression(node) {
      if (/^(test|it|describe|suite)(\.\w+)*\.only$/.test(textOf(node))) found.only.push(lineOf(node));
    },
    // A chain that ends the statement may be Chai's property style, as in `.to.be.true`.
    ExpressionStatement({ expression }) {
      const start = expression.type === "MemberExpression" ? chainStart(expression) : undefined;
      if (start && /\.to\./.test(textOf(expression).slice(start.end - expression.start))) {
        judged.add(start);
        found.expectations.push({ line: lineOf(start), checks: "behaviour" });
      }
    },
    CallExpression(node) {
      if (/^(assert|expectTypeOf|assertType|expect\.unreachable)\b/.test(textOf(node.callee)))
        found.checksOtherwise = true;
      const start = isExpect(node) ? node : chainStart(node.callee);
      if (!start || judged.has(start)) return;
      judged.add(start);
      const [subject] = start.arguments;
      const matcher = source.slice(start.end, node.end).replace(/\s+/g, "");
      const literal =
        subject && isConstant(subject, constants) && node.arguments.every((value) => isConstant(value, constants));
      const checks =
        start === node
          ? "unfinished"
          : literal
            ? "constant"
            : subject && asksExistence(subject, matcher)
              ? "existence"
              : "behaviour";
      found.expectations.push({ line: lineOf(start), checks });
    },
  }).visit(parseSync(name, source).program);
  return found;
}

function isExpect({ callee }: ESTree.CallExpression): boolean {
  const root =
    callee.type === "MemberExpression" &&
    callee.property.type === "Identifier" &&
    /^(soft|poll)$/.test(callee.property.name)
      ? callee.object
      : callee;
  return root.type === "Identifier" && root.name === "expect";
}

/** The `expect(…)` at the head of `expect(…).not.toBe`. */
function chainStart(node: ESTree.Node): ESTree.CallExpression | undefined {
  if (node.type === "MemberExpression") return chainStart(node.object);
  if (node.type !== "CallExpression") return undefined;
  return isExpect(node) ? node : chainStart(node.callee);
}

function isConstant(node: ESTree.Node, constants: ReadonlySet<string>): boolean {
  switch (node.type) {
    case "Literal":
      return true;
    case "Identifier":
      return node.name === "undefined" || constants.has(node.name);
    case "TemplateLiteral":
      return node.expressions.every((part) => isConstant(part, constants));
    case "UnaryExpression":
      return isConstant(node.argument, constants);
    case "BinaryExpression":
      return isConstant(node.left, constants) && isConstant(node.right, constants);
    default:
      return false;
  }
}

function asksExistence(subject: ESTree.Node, matcher: string): boolean {
  if (subject.type === "UnaryExpression") return subject.operator === "typeof" && /function|undefined/.test(matcher);
  if (subject.type === "BinaryExpression") return subject.operator === "in" || asksExistence(subject.left, "function");
  if (/^\.(toBeTypeOf\(.function.\)|toBeInstanceOf\(Function\)|toHaveProperty\([^,]+\))$/.test(matcher)) return true;
  const named = subject.type === "Identifier" || subject.type === "MemberExpression";
  return named && /^\.(toBeDefined|toBeTruthy|not\.toBeUndefined)\(\)$/.test(matcher);
}

/** The same for two sources that differ only in layout, comments, quotes, semicolons and, if asked, their own names. */
export function shapeOf(source: string, nameless = false): string {
  const LAYOUT = new Set(["start", "end", "raw", "range", "shorthand"]);
  const { program } = parseSync("code.ts", source, { preserveParens: false });
  return JSON.stringify(program.body, (key, value: unknown) => {
    const isMember = key === "property" && value instanceof Object && "type" in value && value.type === "Identifier";
    if (nameless && isMember && "name" in value) return value.name;
    if (nameless && key === "name") return "_";
    if (LAYOUT.has(key)) return undefined;
    return typeof value === "bigint" ? `${value}n` : value;
  });
}
