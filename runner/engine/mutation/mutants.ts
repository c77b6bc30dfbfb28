// Finds a source file's mutants, and for each the node at which a switch for it can stand.
import type { ESTree } from "vite";
import { type Change, changesAt } from "./families.ts";

export interface Mutant {
  id: number;
  line: number;
  from: string;
  to: string;
  /** The lines that it touches, as they are and as it would have them. */
  before: string;
  after: string;
  /** What to replace in the source to get this mutant by itself. */
  edit: ESTree.Span & { text: string };
}

type Node = ESTree.Node;

export interface Found {
  mutants: Mutant[];
  /** By the expression that their switch goes round. */
  hosted: Map<Node, Mutant[]>;
  /** By the block or `case` that they empty. */
  emptied: Map<Node, Mutant>;
}

const isNode = (value: unknown): value is Node => value instanceof Object && "type" in value && "start" in value;

/** Types, names and the addresses of modules, where a switch would not compile. */
function isFixed(node: Node, parent: Node): boolean {
  if (/^TS(?!As|Satisfies|NonNull|TypeAssertion|ParameterProperty|Module(Declaration|Block)$)/.test(node.type))
    return true;
  if (/^(Import|ExportAll|ExportSpecifier|Decorator|TaggedTemplate)/.test(node.type)) return true;
  if (("declare" in node && node.declare) || ("directive" in node && node.directive)) return true;
  if ("key" in parent && parent.key === node) return !("computed" in parent && parent.computed);
  if (parent.type === "TSModuleDeclaration") return parent.id === node;
  return node.type === "Literal" && (parent.type === "ExportNamedDeclaration" || parent.type === "JSXAttribute");
}

export function childrenOf(node: Node): Node[] {
  const children = Object.entries(node).flatMap(([key, value]) =>
    key === "parent" ? [] : [value].flat().filter(isNode),
  );
  return children.filter((child) => !isFixed(child, node)).sort((a, b) => a.start - b.start);
}

/** Brackets round a link would cut an optional chain short, and round a method would lose its `this`. */
function mustMoveUp(node: Node, parent: Node): boolean {
  const isLink = /^(Member|Call|TSNonNull|Chain)Expression$/.test(node.type);
  if (parent.type === "MemberExpression") return isLink && parent.object === node;
  if (parent.type === "CallExpression") return isLink && parent.callee === node;
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  return parent.type === "ChainExpression" || (parent.type === "TSNonNullExpression" && isLink);
}

/** A switch cannot stand where something is assigned. */
const isTarget = (node: Node, parent: Node): boolean =>
  parent.type === "UpdateExpression" ||
  /^(ArrayPattern|RestElement)$/.test(parent.type) ||
  (/^(Assignment(Expression|Pattern)|For(In|Of)Statement)$/.test(parent.type) &&
    "left" in parent &&
    parent.left === node);

/** Mutants are numbered from `firstId`, in the order of the source. */
export function findMutants(program: ESTree.Program, source: string, firstId: number): Found {
  const text = ({ start, end }: ESTree.Span): string => source.slice(start, end);
  const mutants: Mutant[] = [];
  const hosted = new Map<Node, Mutant[]>();
  const emptied = new Map<Node, Mutant>();

  const add = (shown: ESTree.Span, { span = shown, to }: Change, code: string = to): Mutant => {
    const lineStart = source.lastIndexOf("\n", span.start - 1) + 1;
    const lineEnd = `${source}\n`.indexOf("\n", span.end);
    const around = (from: number, upTo: number): string =>
      source.slice(from, span.start) + to + source.slice(span.end, upTo);
    const mutant = {
      id: firstId + mutants.length,
      line: source.slice(0, span.start).split("\n").length,
      from: text(shown),
      to: around(shown.start, shown.end),
      before: source.slice(lineStart, lineEnd),
      after: around(lineStart, lineEnd),
      edit: { start: span.start, end: span.end, text: code },
    };
    mutants.push(mutant);
    return mutant;
  };

  const find = (node: Node, above: readonly Node[]): void => {
    const parent = above.findLast(({ type }) => type !== "ParenthesizedExpression");
    if (node.type === "BlockStatement" && node.body.length > 0) emptied.set(node, add(node, { to: "{}" }));
    if (node.type === "SwitchCase" && node.consequent.every(({ type }) => !type.endsWith("Declaration"))) {
      const [first, last] = [node.consequent[0], node.consequent.at(-1)];
      if (first && last) emptied.set(node, add({ start: first.start, end: last.end }, { to: "{}" }));
    }
    const changes = parent && node.type !== "ParenthesizedExpression" ? changesAt({ node, parent, text }) : [];
    const line = [...above, node];
    const at = line.findLastIndex((one, index) => !mustMoveUp(one, line[index - 1] ?? program));
    const host = line[at] ?? node;
    for (const change of isTarget(host, line[at - 1] ?? program) ? [] : changes) {
      if (mutants.some(({ edit, to }) => edit.start === node.start && edit.end === node.end && to === change.to))
        continue;
      // Without brackets, `a && b && c` would not keep its shape when one `&&` changes.
      const whole = !change.span && (host === node || !/^(Member|Call)/.test(node.type));
      hosted.set(host, [...(hosted.get(host) ?? []), add(node, change, whole ? `(${change.to})` : change.to)]);
    }
    for (const child of childrenOf(node)) find(child, line);
  };

  find(program, []);
  return { mutants, hosted, emptied };
}
