// Reads a hand-edited YAML file against a schema. Every error names the file and the line.
import { isMap, isNode, LineCounter, parseDocument } from "yaml";
import type * as z from "zod/mini";
import { Refusal, Refusals } from "./refusal.ts";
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
  prose: readonly string[] = [],
): YamlFile<T> {
  const at = (line: number, cause: string): Refusal => new Refusal(`${shownAs}, line ${line}: ${cause}`);
  const wrong = encodingOf(bytes) === "legacy" ? misencoding(bytes) : undefined;
  if (wrong) throw at(wrong.line, `the file is saved as ${wrong.name}. Save it as UTF-8.`);

  const lineCounter = new LineCounter();
  // Text copied from a web page has no-break spaces where YAML needs plain ones.
  const text = decode(bytes).replace(/^[ \u00a0-]*(\w+:\u00a0*)?/gm, (start) => start.replaceAll("\u00a0", " "));
  const conflict = conflictLine(text);
  if (conflict) throw at(conflict, `a merge left conflict markers here. ${CONFLICT_CURE}`);
  const document = parseDocument(withProseQuoted(text, prose), { lineCounter, prettyErrors: false });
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
  const misnamed = parsed.error.issues.flatMap((issue) =>
    issue.code === "unrecognized_keys" ? issue.keys.map((key) => [...issue.path, key]) : [],
  );
  // A setting with a slip in its name is missing too, which goes without saying.
  const isMisnamed = ({ path, input }: z.core.$ZodIssue): boolean =>
    input === undefined && misnamed.some((other) => String(other.slice(0, -1)) === String(path.slice(0, -1)));
  throw new Refusals([
    ...misnamed.map((path) => refuse(path, `there is no setting called "${String(path.at(-1))}".`)),
    ...parsed.error.issues
      .filter((issue) => issue.code !== "unrecognized_keys" && !isMisnamed(issue))
      .map(({ path, message }) =>
        refuse(path, `${path.findLast((key) => typeof key === "string") ?? "the file"} ${message}.`),
      ),
  ]);
}

/** These settings run to the end of their line, as people expect: to YAML "#" starts a comment, and ": " a mapping. */
function withProseQuoted(text: string, settings: readonly string[]): string {
  return text.replace(/^(\w+) *: +(\S.*)$(?!\n +\S)/gm, (line, name: string, value: string) => {
    const isYaml = /^(".*"|'.*')\s*(#.*)?$|^[|>][+-]?\s*$|^# |^(null|~)\s*$/.test(value);
    // A comment has a space after its mark, as "Homework #3" has not.
    return settings.includes(name.toLowerCase()) && !isYaml
      ? `${name}: ${JSON.stringify(value.replace(/\s+#(\s+(?!\d+\s*$).*)?$/, "").trim())}`
      : line;
  });
}

const TYPE_NAMES: Record<string, string> = { string: "text", array: "a list", object: "a set of name: value lines" };

function describe(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return "is missing";
  if (issue.code === "invalid_type") return `must be ${TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`}`;
  if (issue.code === "invalid_value") return `must be one of: ${issue.values.join(", ")}`;
  return issue.code === "too_small" ? "is empty or too small" : "is not valid";
}
