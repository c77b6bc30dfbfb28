// "kata/signatures": what a step's .types.ts file imports. Only the type checker ever reads it.
declare module "kata/signatures" {
  /** Their type must do wherever the lesson's would, and have no `any` where the lesson's has none. */
  export function signature<Theirs, Lessons>(
    file: Judged<Theirs, Lessons, Fits<Theirs, Lessons>>,
    quoted: string,
  ): void;

  /** The lesson's must also do wherever theirs would. It is for types that others have to make values of. */
  export function exactly<Theirs, Lessons>(
    file: Judged<Theirs, Lessons, Fits<Theirs, Lessons> | Fits<Lessons, Theirs>>,
    quoted: string,
  ): void;

  type Fits<From, To> = [From] extends [To] ? true : false;

  /** The coach finds these two words in the compiler's complaint. */
  type Judged<Theirs, Lessons, Fit> =
    true extends AddsAny<Theirs, Lessons, []> ? "ANY" : false extends Fit ? "DIFFERS" : string;

  type IsAny<T> = 0 extends 1 & T ? true : false;
  type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

  type AddsAny<Theirs, Lessons, Depth extends unknown[]> =
    IsAny<Lessons> extends true
      ? false
      : IsAny<Theirs> extends true
        ? true
        : Depth["length"] extends 6
          ? false
          : Identical<Theirs, Lessons> extends true
            ? false
            : InParts<Theirs, Lessons, [...Depth, 0]>;

  type Callable<Args extends unknown[], Result> =
    ((...args: Args) => Result) | (abstract new (...args: Args) => Result);

  /** Each member of one union is tried against each member of the other. */
  type InParts<Theirs, Lessons, Depth extends unknown[]> = Theirs extends string | number | boolean | null | undefined
    ? false
    : Lessons extends string | number | boolean | null | undefined
      ? false
      : [Theirs, Lessons] extends [Callable<infer A, infer R>, Callable<infer B, infer S>]
        ? AddsAny<A, B, Depth> | AddsAny<R, S, Depth>
        : [Theirs, Lessons] extends [PromiseLike<infer A>, PromiseLike<infer B>]
          ? AddsAny<A, B, Depth>
          : [Theirs, Lessons] extends [AsyncIterable<infer A>, AsyncIterable<infer B>]
            ? AddsAny<A, B, Depth>
            : [Theirs, Lessons] extends [Iterable<infer A>, Iterable<infer B>]
              ? AddsAny<A, B, Depth> | InMembers<Theirs, Lessons, `${0 | 1 | 2 | 3 | 4}`, Depth>
              : InMembers<Theirs, Lessons, PropertyKey, Depth>;

  type InMembers<Theirs, Lessons, Keys, Depth extends unknown[]> = {
    [Key in keyof Theirs & keyof Lessons & Keys & PropertyKey]: AddsAny<Theirs[Key], Lessons[Key], Depth>;
  }[keyof Theirs & keyof Lessons & Keys & PropertyKey];
}
