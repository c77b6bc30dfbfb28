// A file that goes back to Moodle or Canvas.

export const UPLOADS = {
  moodle: { marks: "moodle-worksheet.csv", feedback: "moodle-feedback.zip" },
  canvas: { marks: "canvas-gradebook.csv", feedback: "canvas-feedback.zip" },
} as const;

export const UPLOAD_NAMES: readonly string[] = Object.values(UPLOADS).flatMap((names) => Object.values(names));

export interface Upload {
  name: string;
  content: Uint8Array | string;
  /** What it holds, and where it goes. */
  says: string;
  warnings: readonly string[];
}
