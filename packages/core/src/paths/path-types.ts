// A path is checked by following it, not by listing all paths, so recursive shapes cost nothing.
import type { Key, Path } from "../base/path.ts";
import type { Field, LiveMap } from "../tree/types.ts";

type Split<P extends string, Done extends string[] = []> = P extends ""
  ? Done
  : P extends `['${infer Name}']${infer Rest}` | `["${infer Name}"]${infer Rest}`
    ? Split<Rest, [...Done, Name]>
    : P extends `[${infer Index}]${infer Rest}`
      ? Split<Rest, [...Done, Index]>
      : P extends `.${infer Rest}`
        ? Split<Rest, Done>
        : P extends `${infer Head}.${infer Rest}`
          ? Head extends `${infer Name}[${infer Tail}`
            ? Name extends ""
              ? [...Done, P]
              : Split<`[${Tail}.${Rest}`, [...Done, Name]>
            : Split<Rest, [...Done, Head]>
          : P extends `${infer Name}[${infer Tail}`
            ? Name extends ""
              ? [...Done, P]
              : Split<`[${Tail}`, [...Done, Name]>
            : [...Done, P];

type Steps<P extends Path> = P extends string
  ? P extends infer Text extends string
    ? Split<Text>
    : never
  : P;

/** Stands for a key that the type does not have. */
interface Missing {
  readonly missing: unique symbol;
}

type Step<T, K extends Key, Push> = unknown extends T
  ? unknown
  : T extends readonly (infer Item)[]
    ? `${K}` extends keyof T & (`${number}` | "length")
      ? T[`${K}`]
      : `${K}` extends `${number}` | Push
        ? Item
        : string extends K
          ? unknown
          : Missing
    : T extends LiveMap<infer _, infer Value>
      ? Value | undefined
      : T extends object
        ? [keyof T] extends [never]
          ? unknown
          : K extends keyof T
            ? T[K]
            : `${K}` extends keyof T
              ? T[`${K}`]
              : K extends `${infer N extends number & keyof T}`
                ? T[N]
                : string extends K
                  ? unknown
                  : Missing
        : Missing;

/** A key that only some members of a union have reads as `undefined` in the others. */
type Follow<T, Keys, Push> = Keys extends readonly [infer K extends Key, ...infer Rest]
  ? Step<T, K, Push> extends infer Next
    ? unknown extends Next
      ? unknown
      : [Next] extends [Missing]
        ? Missing
        : Follow<Next extends Missing ? undefined : Next, Rest, Push>
    : never
  : Keys extends readonly []
    ? T
    : unknown;

type Found<T, P extends Path, Push> = string extends P ? unknown : Follow<T, Steps<P>, Push>;

/** The type of the value at a path, or `unknown` where the path or the shape is not known. */
export type ValueAt<T, P extends Path> =
  Found<T, P, never> extends infer Value ? ([Value] extends [Missing] ? unknown : Value) : never;

/** `P`, unless the shape is known not to have that path. */
export type CheckedPath<T, P extends Path, Push = never> = [Found<T, P, Push>] extends [Missing]
  ? { readonly "no such path": NoInfer<P> }
  : P;

/** What `patch` may write at a path. */
export type PatchValue<T, P extends Path> =
  Found<T, P, "append"> extends infer Value
    ? unknown extends Value
      ? unknown
      : Value | Field<Value, never, never>
    : never;
