// The package declares only its main function, which prints over the screen and does not say when the editor ends.
declare module "launch-editor/guess.js" {
  export default function guessEditor(specified?: string): [command: string | null, ...args: string[]];
}

declare module "launch-editor/get-args.js" {
  export default function argumentsFor(
    editor: string,
    file: string,
    line?: number,
    column?: number,
  ): (string | number)[];
}
