// A dojo is a practice folder with no chapter behind it. To the rest of the runner it is a chapter of one open step.
import { filesOf } from "../files/files.ts";
import type { Chapter } from "./chapter.ts";

export const DOJO_STEP = "01-practice";

export function dojoChapter(name: string): Chapter {
  const spec = `${name}.spec.ts`;
  const start = filesOf({
    [`${name}.ts`]: "",
    [spec]: 'import { expect, test } from "vitest";\n\ntest.todo("the simplest case that I can think of");\n',
  });
  return {
    name,
    dojo: true,
    commands: [],
    steps: [
      {
        number: 1,
        id: "practice",
        folder: DOJO_STEP,
        kind: "open",
        spec,
        subject: "code",
        start,
        solution: new Map(),
        checks: new Map(),
        secrets: new Map(),
        testCode: [],
        list: [],
        ownNames: "allowed",
        bugs: [],
        rewrites: [],
      },
    ],
  };
}

export const DOJO_LESSON = `# Your own problem

## 1. Practice

Bring any problem that you like. The files, the names and the design are yours.

1. List the cases that you can think of, each as a \`test.todo("…")\`.
2. **Red.** Make the simplest one a real test, and watch it fail.
3. **Green.** Write the least code that passes.
4. **Refactor.** Tidy up while the tests keep watch, then take the next case.

Each time your tests pass, the runner makes small wrong changes to a copy of your code, called **mutants**, and runs
your tests on each. A mutant that survives shows a test that you are missing, or code that you do not need. Some change
nothing that anybody could see. Press \`s\` to set one of those aside for good.

Any file that ends in \`.spec.ts\` is a test.

<details>
<summary>Test hint 1</summary>

What is the smallest input that there is, and what should it give?

</details>
<details>
<summary>Test hint 2</summary>

Try none, then one, then many. After those come the boundaries, and what should be refused.

</details>
<details>
<summary>Test hint 3</summary>

Write the \`expect\` line first, with the names that you wish existed. Then work upwards to what it needs.

</details>
<details>
<summary>Code hint 1</summary>

Is it failing for the reason that you expected? If not, mend the test first.

</details>
<details>
<summary>Code hint 2</summary>

Fake it: return what the test wants. A second example will force the real rule.

</details>
<details>
<summary>Code hint 3</summary>

If green is more than a few minutes away, the step was too big. Go back to green, and choose a smaller test.

</details>

### Refactor

Look for duplication, and for a name that no longer tells the truth. Then take the next case.
`;
