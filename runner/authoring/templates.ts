// A tiny working step of each kind, for an author to turn into their own. Each has a module to itself,
// so it verifies whatever came before it.
import type { StepKind } from "../book/chapter.ts";

export interface Template {
  /** By path within the step's folder. */
  files: Record<string, string>;
  /** Its section of the lesson, below the heading. */
  lesson: string;
}

const hints = (topic: string, ...texts: string[]): string =>
  texts
    .map((text, index) => `<details>\n<summary>${topic} hint ${index + 1}</summary>\n\n${text}\n\n</details>\n`)
    .join("\n");

const ruleHints = (rule: number, topic: string, ...texts: string[]): string =>
  `<details>\n<summary>Rule ${rule}: ${topic} hints</summary>\n\n${texts.join("\n\n---\n\n")}\n\n</details>\n`;

const section = (story: string, module: string, signature: string, ...hintBlocks: string[]): string =>
  `${story}\n\n\`\`\`ts file=${module}\n${signature}\n\`\`\`\n\n${hintBlocks.join("\n")}\n### Refactor\n\nThere is nothing to tidy.\n`;

export function templateFor(kind: StepKind, spec: string, module: string): Template {
  const header = (name: string): string =>
    `import { expect, test } from "vitest";\nimport { ${name} } from "./${module}";\n`;
  const test = (title: string, check: string): string => `\ntest("${title}", () => {\n  ${check};\n});\n`;
  const variant = (says: string, find: string, replace: string, rule?: number): string =>
    `  - says: ${says}\n${rule ? `    rule: ${rule}\n` : ""}    file: ${module}\n    find: ${JSON.stringify(find)}\n    replace: ${JSON.stringify(replace)}\n`;

  switch (kind) {
    case "given": {
      const signature = "export function double(value: number): number";
      return {
        files: {
          "step.yaml": "kind: given\n",
          [`start/${module}`]: `${signature} {\n  return 0;\n}\n`,
          [module]: `${signature} {\n  return value * 2;\n}\n`,
          [spec]:
            header("double") +
            test("doubling 3 gives 6", "expect(double(3)).toBe(6)") +
            test("doubling 5 gives 10", "expect(double(5)).toBe(10)"),
        },
        lesson: section(
          `Make \`double\`, in \`${module}\`, return twice its argument.`,
          module,
          signature,
          hints(
            "Code",
            "What does the test expect, and what does it get?",
            "Work the answer out from `value`.",
            "Return `value * 2`.",
          ),
        ),
      };
    }
    case "write": {
      const signature = "export function isEven(value: number): boolean";
      return {
        files: {
          "step.yaml": `kind: write\nlist:\n  - rule: An even number gives true\n    tests: [4 is even]\n  - rule: An odd number gives false\n    tests: [7 is not even]\nbugs:\n${variant("calls every number odd", "value % 2 === 0", "false", 1)}${variant("calls every number even", "value % 2 === 0", "true", 2)}rewrites:\n${variant("looks at the lowest bit", "value % 2 === 0", "(value & 1) === 0")}`,
          [`start/${spec}`]: 'import { expect, test } from "vitest";\n\ntest.todo("an even number gives true");\n',
          [module]: `${signature} {\n  return value % 2 === 0;\n}\n`,
          [spec]:
            header("isEven") +
            test("4 is even", "expect(isEven(4)).toBe(true)") +
            test("7 is not even", "expect(isEven(7)).toBe(false)"),
        },
        lesson: section(
          `Write the test first. A new file, \`${module}\`, exports a function that says\nwhether a whole number is even.\n\n1. An even number gives true.\n2. An odd number gives false.`,
          module,
          signature,
          ruleHints(1, "test", "Which is the first even number that you think of?", "Expect `isEven(4)` to be `true`."),
          ruleHints(1, "code", "What is the least that would pass?", "Return `true`."),
          ruleHints(2, "test", "Which number would catch that out?", "Expect `isEven(7)` to be `false`."),
          ruleHints(2, "code", "What is left when you halve an even number?", "Return `value % 2 === 0`."),
        ),
      };
    }
    case "open": {
      const signature = "export function postage(grams: number): number";
      return {
        files: {
          "step.yaml": "kind: open\n",
          [module]: `${signature} {\n  return grams <= 100 ? 1 : 3;\n}\n`,
          [spec]:
            header("postage") +
            test("A letter of up to 100 grams costs 1", "expect(postage(100)).toBe(1)") +
            test("Anything heavier costs 3", "expect(postage(101)).toBe(3)"),
        },
        lesson: section(
          `> A letter of up to 100 grams costs 1. Anything heavier costs 3.\n\nThe till calls one function, in \`${module}\`. All that is behind it is yours.`,
          module,
          signature,
          hints(
            "Test",
            "What is the simplest letter?",
            "Try the weights on both sides of the limit.",
            "Expect `postage(100)` to be `1`, and `postage(101)` to be `3`.",
          ),
          hints(
            "Code",
            "What is the least that would pass?",
            "Compare the weight with the limit.",
            "Return `grams <= 100 ? 1 : 3`.",
          ),
        ),
      };
    }
    case "harden": {
      const signature = "export function atLeastZero(value: number): number";
      const code = "Math.max(0, value)";
      return {
        files: {
          "step.yaml": `kind: harden\nbugs:\n${variant("lets negative numbers through", code, "value")}${variant("turns everything into zero", code, "0")}rewrites:\n${variant("uses a condition", code, "value < 0 ? 0 : value")}`,
          [`start/${module}`]: `${signature} {\n  return ${code};\n}\n`,
          [`start/${spec}`]:
            header("atLeastZero") + test("it gives a number", 'expect(atLeastZero(5)).toBeTypeOf("number")'),
          [spec]:
            header("atLeastZero") +
            test("a negative number becomes zero", "expect(atLeastZero(-2)).toBe(0)") +
            test("any other number is kept", "expect(atLeastZero(5)).toBe(5)"),
        },
        lesson: section(
          "This function turns a negative number into zero, and keeps any other. It works,\nbut its test would not notice if it broke. Strengthen the test.",
          module,
          signature,
          hints(
            "Test",
            "Which wrong answers would the test accept?",
            "Check exact values, on both sides of zero.",
            "Expect `atLeastZero(-2)` to be `0`, and `atLeastZero(5)` to be `5`.",
          ),
        ),
      };
    }
  }
}
