// The report's part on students whose work is alike: their files side by side, with what they share marked.
import type { StudentGrade } from "../grading/grades.ts";
import type { Pair, Side } from "../grading/pairs.ts";
import { html, type Piece } from "./html.ts";

export function pairsSection(students: readonly StudentGrade[], pairs: readonly Pair[]): Piece {
  const nameOf = (index: number): Piece => html`<bdi>${students[index]?.name}</bdi>`;
  const side = ({ student, file, lines }: Side): Piece =>
    html`<div><h4>${nameOf(student)} <span class="quiet">${file}</span></h4><pre>${lines.map(({ text, shared }) => (shared ? html`<mark>${text}</mark>\n` : html`${text}\n`))}</pre></div>`;
  const shown = pairs
    .toSorted((a, b) => b.share - a.share)
    .map(
      ({ chapter, students: [first, second], share, files }, index) =>
        html`<details${index === 0 && " open"}><summary>${nameOf(first)} and ${nameOf(second)}: ${chapter}, ${Math.round(share * 100)}%</summary>
<div class="sides">${files.flat().map(side)}</div></details>`,
    );
  return (
    pairs.length > 0 &&
    html`<h2>Alike</h2><p class="quiet">A reason to talk, and no proof. Names, layout, and whatever is handed out or common to the class are left out of the count.</p>${shown}`
  );
}
