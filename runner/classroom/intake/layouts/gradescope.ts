// Gradescope's export: a folder submission_<number> for each submission, and one file that says whose they are.
import { parse } from "yaml";
import * as z from "zod/mini";
import { decode } from "../../../files/text.ts";
import type { TreeNode } from "../tree.ts";
import type { Layout, Row } from "./layout.ts";

const METADATA = "submission_metadata.yml";
const SUBMISSION = /^submission_\d+$/;
const MAX_METADATA_BYTES = 200 * 1024 * 1024;

const text = z.catch(z.string(), "");
// Ruby writes its symbols with a colon in front.
const submitters = z.object({ ":submitters": z.array(z.object({ ":name": text, ":sid": text, ":email": text })) });
const binary = { tag: "!binary", resolve: (base64: string): string => Buffer.from(base64, "base64").toString() };

async function readMetadata(node: TreeNode | undefined): Promise<Record<string, unknown> | undefined> {
  if (node?.kind !== "file" || node.size > MAX_METADATA_BYTES) return undefined;
  try {
    // The failsafe schema keeps an id such as 007 as it was written.
    const data: unknown = parse(decode(await node.read()), {
      schema: "failsafe",
      customTags: [binary],
      uniqueKeys: false,
      logLevel: "error",
    });
    return z.record(z.string(), z.unknown()).parse(data);
  } catch {
    return undefined;
  }
}

function rowOf(key: string, node: TreeNode | undefined, entry: unknown): Row {
  const people = submitters.safeParse(entry).data?.[":submitters"] ?? [];
  const named = people.map((person) => ({
    name: (person[":name"] || person[":email"]).normalize("NFC"),
    ids: [person[":sid"], person[":email"]].filter(Boolean),
  }));
  return {
    name: named.map(({ name }) => name).join(" & ") || key,
    id: named.flatMap(({ ids }) => ids.slice(0, 1)).join(" & ") || undefined,
    origin: { system: "gradescope", people: named },
    inputs: [node?.name ?? `${METADATA}: ${key}`],
    parts: node ? [node] : [],
  };
}

export const gradescope: Layout = {
  name: "gradescope",
  async claim(members) {
    const file = members.find(({ name }) => name === METADATA);
    const folders = members.filter(({ kind, name }) => kind === "folder" && SUBMISSION.test(name));
    // Without the list, only a long number tells Gradescope's folders from a student's own attempts.
    if (!file && !folders.some(({ name }) => /\d{6}/.test(name))) return undefined;
    const metadata = await readMetadata(file);
    const listed = Object.keys(metadata ?? {}).filter((key) => submitters.safeParse(metadata?.[key]).success);
    const nodes = new Map(
      [...folders, ...members.filter(({ name }) => listed.includes(name))].map((node) => [node.name, node]),
    );
    const keys = [...new Set([...nodes.keys(), ...listed])];
    if (keys.length === 0) return undefined;
    const unnamed = keys.length - listed.length;
    const cause = metadata ? `does not list ${unnamed} of the folders` : file ? "cannot be read" : "is missing";
    return {
      found: "a Gradescope export",
      rows: keys.map((key) => rowOf(key, nodes.get(key), metadata?.[key])),
      taken: [...nodes.values()],
      unused: file ? [{ node: file, reason: "It is Gradescope's list of who handed in what." }] : [],
      warnings:
        unnamed > 0
          ? [`${METADATA} ${cause}, so rows are named by folder. Export the submissions again for their names.`]
          : [],
    };
  },
};
