// Rewrites a source file so that it holds all of its mutants at once, each behind a switch that the child can throw.
// It also counts every call and every turn of a loop, so that an endless mutant can be stopped without waiting.
import { type ESTree, parseSync } from "vite";
import { childrenOf, type Found, findMutants, type Mutant } from "./mutants.ts";

type Node = ESTree.Node;
/** What the child provides. See child/mutant-switch.ts. */
const ON = "__kata.on";
const TICK = "__kata.tick()";

const isLoop = ({ type }: Node): boolean => /^(While|DoWhile|For|ForIn|ForOf)Statement$/.test(type);
const isFunction = ({ type }: Node): boolean =>
  /^(Function(Declaration|Expression)|ArrowFunctionExpression)$/.test(type);

export function instrument(path: string, source: string, firstId: number): { source: string; mutants: Mutant[] } {
  const { program, errors } = parseSync(path, source);
  if (errors.length > 0) return { source, mutants: [] };
  const found = findMutants(program, source, firstId);
  return { source: rewrite(path, program, source, found), mutants: found.mutants };
}

/** The mutated copy of an expression may hold functions and loops, which have to be counted too. */
function counted(path: string, expression: string): string {
  if (!expression.includes("{")) return `(${expression})`;
  const source = `async function* _() { return (${expression})}`;
  const code = rewrite(path, parseSync(path, source).program, source, { hosted: new Map(), emptied: new Map() });
  return code.slice(code.indexOf("return ") + "return ".length, -1);
}

function rewrite(
  path: string,
  program: ESTree.Program,
  source: string,
  { hosted, emptied }: Omit<Found, "mutants">,
): string {
  const write = (node: Node, parent: Node): string => {
    let code = "";
    let from = node.start;
    for (const child of childrenOf(node)) {
      // A shorthand property's name and value are the same text.
      if (child.start < from) continue;
      code += source.slice(from, child.start) + write(child, node);
      from = child.end;
    }
    code += source.slice(from, node.end);
    for (const { id, edit } of (hosted.get(node) ?? []).toReversed()) {
      const mutated = source.slice(node.start, edit.start) + edit.text + source.slice(edit.end, node.end);
      code = `(${ON}(${id}) ? ${counted(path, mutated)} : (${code}))`;
    }
    return inPlace(node, parent, code);
  };

  const inPlace = (node: Node, parent: Node, code: string): string => {
    const mutant = emptied.get(node);
    const isBody = "body" in parent && parent.body === node;
    if (node.type === "SwitchCase" && mutant) {
      const head = node.test ? `case ${write(node.test, node)}:` : "default:";
      return `${head} if (!${ON}(${mutant.id})) {${node.consequent.map((one) => write(one, node)).join(";")}\n}`;
    }
    if (isBody && isFunction(parent)) {
      if (node.type !== "BlockStatement") return `(${TICK}, ${code})`;
      return `{${TICK};${mutant ? `if (${ON}(${mutant.id})) return;` : ""}${code.slice(1)}`;
    }
    // A line that now begins with a bracket would continue one above it that has no semicolon.
    const statement = node.type === "ExpressionStatement" && code.startsWith("(") ? `void 0, ${code}` : code;
    const block = mutant ? `{if (!${ON}(${mutant.id})) ${statement}}` : statement;
    return isBody && isLoop(parent) ? `{${TICK};${block}}` : block;
  };

  return source.slice(0, program.start) + write(program, program) + source.slice(program.end);
}
