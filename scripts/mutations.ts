// The small wrong changes that can be made to a source file.
import { type ESTree, parseSync, Visitor } from "vite";

export interface Mutation {
  line: number;
  says: string;
  source: string;
}

const OPPOSITES: Record<string, string[]> = {
  "<": ["<=", ">"],
  "<=": ["<", ">"],
  ">": [">=", "<"],
  ">=": [">", "<"],
  "===": ["!=="],
  "!==": ["==="],
  "+": ["-"],
  "-": ["+"],
  "*": ["+"],
  "&&": ["||"],
  "||": ["&&"],
};

export function mutationsOf(source: string): Mutation[] {
  const found: Mutation[] = [];
  const text = (node: ESTree.Span): string => source.slice(node.start, node.end);
  const change = ({ start, end }: ESTree.Span, to: string): void => {
    const brief = (code: string): string => code.replace(/\s+/g, " ").slice(0, 70);
    found.push({
      line: source.slice(0, start).split("\n").length,
      says: `${brief(source.slice(start, end))}  ->  ${brief(to)}`,
      source: source.slice(0, start) + to + source.slice(end),
    });
  };
  const flip = (node: ESTree.Span & { left: ESTree.Span; right: ESTree.Span; operator: string }): void => {
    for (const other of OPPOSITES[node.operator] ?? [])
      change(node, `(${text(node.left)} ${other} ${text(node.right)})`);
  };
  const drop = (node: ESTree.Span): void => change(node, "{}");
  const swap = ({ arguments: [first, second] }: ESTree.CallExpression | ESTree.NewExpression): void => {
    if (first && second && text(first) !== text(second))
      change({ start: first.start, end: second.end }, `${text(second)}, ${text(first)}`);
  };
  new Visitor({
    BinaryExpression: flip,
    LogicalExpression: flip,
    ExpressionStatement: drop,
    ThrowStatement: drop,
    IfStatement: drop,
    CallExpression: swap,
    NewExpression: swap,
    Literal(node) {
      if (typeof node.value === "boolean") change(node, String(!node.value));
      if (typeof node.value === "number") change(node, String(node.value + 1));
    },
  }).visit(parseSync("code.ts", source).program);
  return found;
}
