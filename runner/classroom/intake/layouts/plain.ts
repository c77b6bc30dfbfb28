// Plain folders and archives: each is one student, named by its folder, or by what they told `kata submit`.
import { downloadKey, groupBy, nameFromFile, nameKey, someOf } from "../names.ts";
import type { TreeNode } from "../tree.ts";
import type { Row } from "./layout.ts";

export interface Signed {
  node: TreeNode;
  signedAs?: string;
}

/**
 * Two archives are one student's only if they have one name inside and one name outside. Two people can share
 * either, and a row too many is easier to mend than a lost one.
 */
export function plainRows(members: readonly Signed[]): Row[] {
  const signature = ({ node, signedAs }: Signed): string | undefined => (node.kind === "file" ? signedAs : undefined);
  const groups = groupBy(members, (member) => {
    const signed = signature(member);
    return signed ? `${nameKey(signed)}/${downloadKey(member.node.name)}` : member.node.name;
  });
  const rows = groups.map((group) => {
    const [first] = group;
    const signed = signature(first);
    const keys = [
      `inside ${nameKey(signed ?? nameFromFile(first.node.name))}`,
      ...(signed ? [] : [`outside ${downloadKey(first.node.name)}`]),
    ];
    return { group, signed, keys, file: first.node.name };
  });
  const sharing = new Map(
    groupBy(
      rows.flatMap(({ keys, file }) => keys.map((key) => ({ key, file }))),
      ({ key }) => key,
    ).map((same) => [same[0].key, same.map(({ file }) => file)]),
  );

  return rows.map(({ group, signed, keys, file }) => {
    const inputs = group.map(({ node }) => node.name);
    const twins = [...new Set(keys.flatMap((key) => sharing.get(key) ?? []))].filter((other) => other !== file);
    const warnings = [
      ...(group.length > 1
        ? [
            `${someOf(inputs)} were taken for one student's. If they are from two people, put each in a folder of its own.`,
          ]
        : []),
      ...(twins.length > 0
        ? [
            `${someOf([file, ...twins].sort())} have one name, and each has a row. If they are one student's, put them in one folder, and the newest will count.`,
          ]
        : []),
    ];
    // A name that several archives are signed with tells nobody apart, where their file names may.
    const name = signed && twins.length === 0 ? signed : nameFromFile(file);
    return { name, inputs, parts: group.map(({ node }) => node), warnings };
  });
}
