// Moodle's "Download all submissions": <name>_<id>_assignsubmission_<plugin>, as a folder or before each file's name.
// The name and id are a group's if the assignment is for groups, and the default group has no id.
import { nameKey } from "../names.ts";
import { joinRows, type Layout, type Row } from "./layout.ts";

const ENTRY = /^((.*?)(?:_+(\d+))?_assignsubmission_([a-z0-9]+))(?:_(.+))?/s;
/** Anonymous marking gives everybody one name. A class of one cannot show that, so its commonest forms are listed. */
const PARTICIPANT = /^(participante?|teilnehmer(in)?|deelnemer|partecipante)$/;

export const moodle: Layout = {
  name: "moodle",
  async claim(members) {
    const entries = members.flatMap((node) => {
      const [, prefix, name = "", id, plugin, file] = ENTRY.exec(node.name) ?? [];
      return prefix ? [{ node, prefix, name: name.normalize("NFC"), id, plugin, file }] : [];
    });
    if (entries.length === 0) return undefined;
    const distinct = (values: readonly unknown[]): number => new Set(values).size;
    const oneName = distinct(entries.map(({ name }) => name)) === 1 && distinct(entries.map(({ id }) => id)) > 1;
    const rows = entries.map(({ node, prefix, name, id, plugin, file }, index): Row => {
      const anonymous = oneName || PARTICIPANT.test(nameKey(name));
      return {
        name,
        id,
        anonymous,
        origin: { system: "moodle" },
        entered: plugin === "onlinetext" ? "text" : undefined,
        inputs: [anonymous && file ? `${prefix}_…${index + 1}` : node.name],
        // Without its dots, a folder whose student's name starts with one is not taken for a hidden folder.
        parts: [{ ...node, name: file ?? node.name.replace(/^\.+/, "") }],
      };
    });
    const traits = [
      entries.some(({ node, file }) => file && node.kind === "file") ? "without folders" : "in folders",
      ...(entries.some(({ id }) => id === undefined) ? ["by group"] : []),
      ...(rows.every(({ anonymous }) => anonymous) ? ["anonymous"] : []),
    ];
    return {
      found: `a Moodle download (${traits.join(", ")})`,
      rows: joinRows(rows, ({ name, id }) => `${id} ${name}`),
      taken: entries.map(({ node }) => node),
    };
  },
};
