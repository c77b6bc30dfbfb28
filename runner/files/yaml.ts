// Reads a hand-edited YAML file against a schema. Every error names the file and the line.
import { isMap, isNode, LineCounter, parseDocument } from "yaml";
import type * as z from "zod/mini";
import { Refusal } from "./refusal.ts";
import { CONFLICT_CURE, conflictLine, decode, encodingOf, misencoding } from "./text.ts";

export interface YamlFile<T> {
  data: T;
  /** An error about the value at a path in the document. */
  refuse(path: readonly PropertyKey[], cause: string): Refusal;
}

export function parseYaml<T>(
  bytes: Buffer,
  shownAs: string,
  schema: z.ZodMiniType<T>,
  tidy: (raw: unknown) => unknown = (raw) => raw,
): YamlFile<T> {
  const at = (line: number, cause: string): Refusal => new Refusal(`${shownAs}, line ${line}: ${cause}`);
  const wrong = encodingOf(bytes) === "legacy" ? misencoding(bytes) : undefined;
  if (wrong) throw at(wrong.line, `the file is saved as ${wrong.name}. Save it as UTF-8.`);

  const lineCounter = new LineCounter();
  // Text copied from a web page has no-break spaces where YAML needs plain ones.
  const text = decode(bytes).replace(/^[ \u00a0-]*(\w+:\u00a0*)?/gm, (start) => start.replaceAll("\u00a0", " "));
  const conflict = conflictLine(text);
  if (conflict) throw at(conflict, `a merge left conflict markers here. ${CONFLICT_CURE}`);
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const [syntax] = document.errors;
  if (syntax) throw at(lineCounter.linePos(syntax.pos[0]).line, `this is not valid YAML. ${syntax.message}.`);

  const refuse = (path: readonly PropertyKey[], cause: string): Refusal => {
    const parent = path.length > 1 ? document.getIn(path.slice(0, -1), true) : document.contents;
    const name = String(path.at(-1)).toLowerCase();
    const node = isMap(parent)
      ? parent.items.find((pair) => String(pair.key).toLowerCase() === name)?.key
      : document.getIn(path, true);
    if (isNode(node) && node.range) return at(lineCounter.linePos(node.range[0]).line, cause);
    return path.length > 0 ? refuse(path.slice(0, -1), cause) : at(1, cause);
  };

  const parsed = schema.safeParse(tidy(document.toJS() ?? {}), { error: describe, reportInput: true });
  if (parsed.success) return { data: parsed.data, refuse };
  const issues = parsed.error.issues;
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = issue?.path ?? [];
  if (issue?.code === "unrecognized_keys") {
    throw refuse([...path, issue.keys[0] ?? ""], `there is no setting called "${issue.keys[0]}".`);
  }
  throw refuse(path, `${path.findLast((key) => typeof key === "string") ?? "the file"} ${issue?.message}.`);
}

const TYPE_NAMES: Record<string, string> = { string: "text", array: "a list", object: "a set of name: value lines" };

function describe(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return "is missing";
  if (issue.code === "invalid_type") return `must be ${TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`}`;
  if (issue.code === "invalid_value") return `must be one of: ${issue.values.join(", ")}`;
  return issue.code === "too_small" ? "is empty or too small" : "is not valid";
}
