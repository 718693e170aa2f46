import type { CheckedPath, Rule, ValueAt } from "@flock-signals/core";

/**
 * Where the rows are: a path, a function of the rule's node and the root, or the array or object
 * itself.
 */
export type Source<Rows = object, Self = object, Root = object, P extends string = string> =
  P | ((this: Self, self: Self, root: Root) => Rows) | (Rows & object & { readonly call?: never });

/** What may name a group. It becomes text, as any key of an object does. */
export type GroupKey = string | number | bigint | boolean | null | undefined;

/** The type of a collection's rows. A path says nothing of them, so an annotation has to. */
export type RowOf<Rows, Annotated = unknown> = [Rows] extends [string]
  ? Annotated
  : Rows extends readonly (infer Row)[]
    ? Row
    : Rows[keyof Rows];

/** The rows of a source, as far as the types know: a path leads to them only in a given shape. */
type KnownRow<Rows, Self, P extends string> = RowIn<
  [Rows] extends [string] ? ValueAt<Self, P> : Rows
>;

type RowIn<Rows> = unknown extends Rows
  ? unknown
  : Rows extends readonly (infer Row)[] | ReadonlyMap<unknown, infer Row> | ReadonlySet<infer Row>
    ? Row
    : Rows extends object
      ? [keyof Rows] extends [never]
        ? unknown
        : Rows[keyof Rows]
      : never;

/** `F`, unless the rows are known not to have that field. The keys are for rows of a generic type. */
export type FieldOf<Rows, Self, P extends string, F extends string> = string extends F
  ? F
  :
      | CheckedPath<
          [KnownRow<Rows, Self, P>] extends [never] ? unknown : KnownRow<Rows, Self, P>,
          F
        >
      | NoInfer<keyof KnownRow<Rows, Self, P> & string>;

/** The type of the rows' field `F`, or with none that of the rows, as far as the types know. */
export type PickedField<Rows, Self, P extends string, F extends string> = [F] extends [never]
  ? KnownRow<Rows, Self, P>
  : ValueAt<KnownRow<Rows, Self, P>, F>;

/** As the type of `this`, it rules an overload out unless `T` is known to be a date. */
export type IfDate<T> = 0 extends 1 & T
  ? never
  : [NonNullable<T>] extends [never]
    ? never
    : [NonNullable<T>] extends [Date]
      ? unknown
      : never;

/** A path is taken to lead to an array, unless the callback says that its key is a string. */
export type KeyOf<Rows, Annotated> = [Rows] extends [string]
  ? Annotated
  : Rows extends readonly unknown[]
    ? number
    : string;

/** A read-only collection with keys of this type. */
export type Collection<Key, T> = Key extends number ? readonly T[] : Readonly<Record<string, T>>;

/** A function of one row. Its `this`, like its last argument, is the node that holds the rule. */
export type RowCallback<Row, Key, Self, T> = (this: Self, row: Row, key: Key, self: Self) => T;

/** What a callback's result reads as: a rule of this package stands for its value. */
export type Settled<T> = T extends (self: never, root: never) => infer Value ? Value : T;

/** A rule, which also passes for its result where a getter reads it through `this`. */
export type AggregateRule<T, Self, Root> = Rule<T, Self, Root> & NoInfer<T>;
