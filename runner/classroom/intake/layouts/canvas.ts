// Canvas's "Download Submissions": <name>[_LATE]_<user id>_<file id>_<file>, or link.html or text.html after the
// user id. Under anonymous grading it starts [LATE_]anon_<id>. People name their own files much like that, so the
// names have to make sense together too.
import { groupBy, someOf } from "../names.ts";
import { isArchive, type TreeNode } from "../tree.ts";
import { joinRows, type Layout, type Row } from "./layout.ts";

const REST = String.raw`_(?:(?<fileId>[1-9]\d*)_(?<file>.+)|(?<form>link|text)\.html)$`;
const named = (name: string): RegExp =>
  new RegExp(String.raw`^(?<prefix>(?<name>${name})(?<late>_LATE|_late)?_(?<id>[1-9]\d*))${REST}`, "su");
const NAMED = named(String.raw`[^\s\p{Lu}]*?`);
/** A group called "team_1" puts a third number in front. */
const NAMED_WITH_NUMBER = named(String.raw`[^\s\p{Lu}]*?_\d{1,2}`);
const NAMED_ANYHOW = named(".*?");
const ANONYMOUS = new RegExp(
  String.raw`^(?<prefix>(?<late>LATE_)?(?<name>anon_(?!LATE_)(?<id>[A-Za-z0-9]{5}|\d*[A-Za-z][A-Za-z0-9]*)))${REST}`,
  "s",
);
const DATE = /^\D*_((19|20)\d\d_\d\d?_|\d\d?_\d\d?_(19|20)\d\d(?!\d)|(19|20)\d\d[01]\d[0-3]\d_\d{4,6}_)/;

interface Entry {
  node: TreeNode;
  prefix: string;
  name: string;
  id: string;
  late: boolean;
  anonymous: boolean;
  fileId?: string;
  file?: string;
  form?: string;
}

function parse(node: TreeNode, pattern: RegExp): Entry[] {
  const anonymous = ANONYMOUS.exec(node.name);
  const { prefix, name = "", id, late, fileId, file, form } = (anonymous ?? pattern.exec(node.name))?.groups ?? {};
  if (!prefix || !id) return [];
  return [
    {
      node,
      prefix,
      name: name.normalize("NFC"),
      id,
      late: late !== undefined,
      anonymous: anonymous !== null,
      fileId,
      file,
      form,
    },
  ];
}

/** Canvas gives a user one name and a file one id. A folder may be an upload that was unpacked where it lay. */
function contradictory(entries: readonly Entry[]): Set<Entry> {
  const files = entries.filter(({ node, fileId }) => node.kind === "file" && fileId);
  return new Set(
    [
      ...groupBy(entries, ({ id }) => id).filter((user) => user.some(({ name }) => name !== user[0].name)),
      ...groupBy(files, ({ name, fileId }) => `${fileId} ${name}`).filter((same) => same.length > 1),
    ].flat(),
  );
}

function believable(entries: readonly Entry[]): Entry[] {
  const odd = contradictory(entries);
  const reread = entries.flatMap((entry) => (odd.has(entry) ? parse(entry.node, NAMED_WITH_NUMBER) : [entry]));
  const stillOdd = contradictory(reread);
  const sound = reread.filter((entry) => !stillOdd.has(entry));
  // "lab_3_1001_ana.zip" and "lab_3_1002_bo.zip" would be one student with two uploads.
  const isOneUser = sound.every(({ id, late, anonymous }) => id === sound[0]?.id && !late && !anonymous);
  const several = [
    sound.filter(({ node }) => isArchive(node)),
    sound.filter(({ node }) => node.kind === "folder"),
  ].some(({ length }) => length > 1);
  return isOneUser && several ? [] : sound;
}

function rowOf({ node, prefix, name, id, late, anonymous, fileId, file, form }: Entry): Row {
  return {
    name: name || id,
    id,
    late,
    anonymous,
    origin: { system: "canvas", prefix, uploads: fileId && file ? [{ id: fileId, name: file }] : [] },
    entered: form === "link" ? "a link" : form === "text" ? "text" : undefined,
    inputs: [anonymous && fileId ? `${prefix}_${fileId}_…` : node.name],
    parts: [{ ...node, name: file ?? node.name }],
  };
}

export const canvas: Layout = {
  name: "canvas",
  async claim(members, { certain }) {
    const alike = members.flatMap((node) =>
      certain
        ? parse(node, NAMED_ANYHOW)
        : DATE.test(node.name) && !ANONYMOUS.test(node.name)
          ? []
          : parse(node, NAMED),
    );
    if (alike.length === 0) return undefined;
    const entries = certain ? alike : believable(alike);
    const taken = entries.map(({ node }) => node);
    const doubted = alike.filter(({ node }) => !taken.includes(node)).map(({ node }) => node.name);
    const rows = joinRows(entries.map(rowOf), ({ id, name }) => `${id} ${name}`);
    const warning = `${someOf(doubted)} could be from Canvas, but the numbers in the names do not show it, so they were taken as ordinary files. If they are, add --layout canvas.`;
    return {
      found:
        rows.length === 0
          ? undefined
          : `a Canvas download${rows.every(({ anonymous }) => anonymous) ? " (anonymous)" : ""}`,
      rows,
      taken,
      warnings: doubted.length > 0 ? [warning] : [],
      slight: rows.length < 2 && !rows.some(({ anonymous, late, entered }) => anonymous || late || entered),
    };
  },
};
