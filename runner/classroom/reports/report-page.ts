// report.html: one page with no script and nothing to fetch.

import { type Gradebook, type StepGrade, type StudentGrade, selfReportOf } from "../grading/grades.ts";
import type { Pair } from "../grading/pairs.ts";
import { classMisses, type Miss } from "./class-misses.ts";
import { problemWithPlace, stepFacts } from "./feedback.ts";
import { html, type Markup, type Piece } from "./html.ts";
import { pairsSection } from "./pairs-section.ts";
import { classFigures, foundLine } from "./summary.ts";

const STYLE = html`
  body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff; margin: 2rem auto; padding: 0 1.5rem; max-width: 76rem }
  h1 { margin-bottom: .2rem } h2 { margin-top: 2.2rem } a { color: inherit } .quiet { color: #5a6472; font-weight: normal }
  .scroll { overflow: auto; max-height: 85vh } table { border-collapse: separate; border-spacing: 2px }
  th, td { padding: .2rem .5rem; text-align: left; vertical-align: top }
  .map thead { position: sticky; top: 0; background: #fff; z-index: 1 } .map thead th { text-align: center }
  .map tbody th { position: sticky; left: 0; background: #fff; font-weight: normal; max-width: 16rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
  .map td { text-align: center; min-width: 1.1rem; padding: .2rem .3rem; border-radius: 3px; font-size: 13px; white-space: nowrap } .map td.score { text-align: right; font-size: inherit }
  .full { background: #2b6cb0; color: #fff } .most { background: #a9cdf0 } .some { background: #fbd9a5 } .none { background: #ee9465 } .unread { background: #e6e9ee }
  .key span { padding: .1rem .5rem; border-radius: 3px; white-space: nowrap } .pair { display: flex; flex-wrap: wrap; gap: 0 3rem } .pair > div { flex: 1 1 24rem }
  section { border-top: 1px solid #d5dae1; overflow-wrap: anywhere } section:target { background: #fffbe8 } h4 { margin: .8rem 0 .2rem }
  pre { white-space: pre-wrap; background: #f4f6f8; padding: .6rem .8rem; margin: 0; border-radius: 4px; font-size: 13px } .flag { color: #8a4b00 }
  .sides { display: grid; grid-template-columns: 1fr 1fr; gap: 0 1rem } .sides > div { min-width: 0 } mark { background: #fbd9a5; color: inherit } summary { cursor: pointer }`;

export function reportPage(gradebook: Gradebook, pairs: readonly Pair[] = []): string {
  const { title, due, students } = gradebook;
  const { steps, bugs } = classMisses(students);
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE}</style></head><body>
<h1>${title}</h1>
<p class="quiet">${classFigures(students).join(" · ")}${due && ` · due ${due}`}</p>
${intakeSection(gradebook)}
<h2>Students by steps</h2>
<p class="key"><span class="full">✓ full marks</span> <span class="most">half or more, in %</span> <span class="some">less than half</span>
<span class="none">✗ nothing</span> <span class="unread">– not handed in, or unreadable</span> <span class="flag">⚑ worth a look</span></p>
${heatMap(students)}
<div class="pair"><div><h2>Steps missed most</h2>${missTable(steps, "Step")}</div>
<div><h2>Planted bugs missed most</h2>${missTable(bugs, "Their tests missed code that…")}</div></div>
${pairsSection(students, pairs)}
<h2>Each student</h2>
${students.map(studentSection)}
</body></html>
`.text;
}

function intakeSection({ layouts = [], warnings = [], unused = [], missing = [] }: Gradebook): Markup {
  const list = (heading: string, items: readonly Piece[]): Piece =>
    items.length > 0 && html`<h2>${heading}</h2><ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
  return html`${layouts.length > 0 && html`<p class="quiet">${foundLine(layouts)}</p>`}
${list("To check", warnings)}
${list("Handed in nothing", missing.map(labelOf))}
${list(
  "Not used",
  unused.map(({ source, reason }) => html`<bdi>${source}</bdi> <span class="quiet">${reason}</span>`),
)}`;
}

const labelOf = ({ name, id }: Pick<StudentGrade, "name" | "id">): Markup =>
  html`<bdi>${name}</bdi>${id && html` <span class="quiet">${id}</span>`}`;

function heatMap(students: readonly StudentGrade[]): Markup {
  const chapters = students[0]?.chapters ?? [];
  const rows = students.map(
    (
      student,
      index,
    ) => html`<tr><th scope="row"><a href="#student-${index}">${labelOf(student)}</a>${student.flags.length > 0 && html` <span class="flag">⚑</span>`}</th>
<td class="score">${student.score ?? "–"}</td>${student.chapters.map(({ steps, graded }) => steps.map((step) => (graded ? cell(step) : html`<td class="unread">–</td>`)))}</tr>\n`,
  );
  return html`<div class="scroll"><table class="map"><thead>
<tr><th rowspan="2" scope="col">Student</th><th rowspan="2" scope="col">Score</th>${chapters.map(({ name, steps }) => html`<th colspan="${steps.length}" scope="colgroup">${name}</th>`)}</tr>
<tr>${chapters.map(({ steps }) => steps.map((step) => html`<th scope="col" title="${step.title}">${step.number}</th>`))}</tr>
</thead><tbody>${rows}</tbody></table></div>`;
}

function cell(step: StepGrade): Markup {
  const share = step.max > 0 ? step.score / step.max : 1;
  const [shade, text] =
    share >= 1
      ? ["full", "✓"]
      : share === 0
        ? ["none", "✗"]
        : [share >= 0.5 ? "most" : "some", Math.round(share * 100)];
  return html`<td class="${shade}" title="${step.title}: ${stepFacts(step)}">${text}</td>`;
}

function missTable(misses: readonly Miss[], heading: string): Markup {
  if (misses.length === 0) return html`<p class="quiet">None.</p>`;
  const rows = misses.map(
    ({ what, where, students }) =>
      html`<tr><td>${students}</td><td>${what} <span class="quiet">${where}</span></td></tr>`,
  );
  return html`<table><tr><th>Students</th><th>${heading}</th></tr>${rows}</table>`;
}

function studentSection(student: StudentGrade, index: number): Markup {
  const own = selfReportOf(student);
  const problems = student.problems.map(
    (problem) =>
      html`<h4>${problem.chapter}${problem.step && ` step ${problem.step}`} <span class="quiet">${problem.kind}</span></h4><pre>${problemWithPlace(problem)}</pre>`,
  );
  return html`<section id="student-${index}"><h3>${labelOf(student)}: ${student.score === null ? "no score" : `${student.score} of ${student.max}`}${student.late && " (late)"}</h3>
<p class="quiet">From <bdi>${student.source}</bdi>.${own && ` Self-reported, and not scored: hints ${own.hints}, skips ${own.skips}, test first in ${own.testFirst} write steps.`}</p>
${student.flags.map((flag) => html`<p class="flag">⚑ ${flag}</p>`)}${problems}<p></p></section>\n`;
}
