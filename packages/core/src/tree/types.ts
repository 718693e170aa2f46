import type { ReadonlySignal } from "@preact/signals-core";
import type { FlockError } from "../base/errors.ts";
import type { Constant as ConstantBox } from "./boxes.ts";

/** A function that calculates a key from its node, `self`, and the root of the model. */
export type Rule<T, Self = object, Root = object> = (this: Self, self: Self, root: Root) => T;

/**
 * A rule made by a function such as `ref` or `sum`. A getter's `this` has the type of the definition,
 * so the rule also passes for its result there.
 */
export type ReadyRule<T> = Rule<T> & NoInfer<T>;

/** Data that a model keeps as it is. Made by `constant`. */
export type Constant<T> = ConstantBox<T>;

declare const ACTION: unique symbol;
export declare const TABLE: unique symbol;
declare const LIVE: unique symbol;

/** A function that a model keeps as a method. Made by `action`. */
export type Action<F> = F & { readonly [ACTION]: F };

/** What `table` returns. A getter's `this` has the type of the definition, so it passes for its rows. */
export type Table<Rows> = Rows & { readonly [TABLE]?: Rows };

/** The rows of what `table` returned, in a tuple. The mark is optional, so a class's field takes any rows. */
export type RowsIn<T> = typeof TABLE extends keyof T
  ? symbol extends keyof T
    ? undefined
    : [Exclude<T[typeof TABLE], undefined>]
  : undefined;

/** The mark of a type that is a node already. It is optional, so a plain Map can be assigned to a live one. */
export interface Instance {
  readonly [LIVE]?: true;
}

/** A `Map` that is changed in place. Made by `liveMap`. */
export interface LiveMap<K, V> extends Map<K, V>, Instance {}

/** A `Set` that is changed in place. Made by `liveSet`. */
export interface LiveSet<T> extends Set<T>, Instance {}

export type IsLive<T> = typeof LIVE extends keyof T
  ? symbol extends keyof T
    ? false
    : true
  : false;

/** The keys of an instance that a snapshot has: no methods and no callbacks. */
type FieldOf<T, K extends keyof T> = K extends symbol
  ? never
  : 0 extends 1 & T[K]
    ? K
    : [Extract<T[K], AnyFunction>] extends [never]
      ? K
      : never;

type Contents<T> = { [K in keyof T as FieldOf<T, K>]: T[K] };

type AnyFunction = (...args: never[]) => unknown;

/** Objects that a model holds whole. */
export type Whole =
  | AnyFunction
  | Date
  | RegExp
  | Error
  | ArrayBuffer
  | ArrayBufferView
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Promise<unknown>;

/** The names of an object type's methods. A class that has any is kept whole. */
type MethodsOf<T> = { [K in keyof T]-?: T[K] extends AnyFunction ? K : never }[keyof T];

type IsInstance<T> = T extends Whole
  ? true
  : T extends readonly unknown[] | Record<string, unknown>
    ? false
    : [MethodsOf<T>] extends [never]
      ? false
      : true;

/** What reading a key gives, when the key was defined as `T`. */
export type Read<T> = T extends { readonly [ACTION]: infer F }
  ? OmitThisParameter<F>
  : RowsIn<T> extends [infer Rows]
    ? Rows
    : IsLive<T> extends true
      ? T
      : T extends (...args: never[]) => infer Result
        ? Result
        : T extends string | number | boolean | bigint | symbol | null | undefined
          ? T
          : T extends Constant<infer Value>
            ? Value
            : T extends { readonly brand: symbol; peek(): infer Value }
              ? Value
              : T extends ReadonlyMap<infer K, infer V>
                ? ReadonlyMap<K, V>
                : T extends ReadonlySet<infer V>
                  ? ReadonlySet<V>
                  : T extends object
                    ? IsInstance<T> extends true
                      ? T
                      : Model<T>
                    : T;

/** The model that a definition of type `T` makes: each rule reads as its result. */
export type Model<T> = T extends unknown
  ? RowsIn<T> extends [infer Rows]
    ? Rows
    : IsLive<T> extends true
      ? T
      : T extends readonly (infer Item)[]
        ? Item[] extends T
          ? ListOf<Item>
          : Mapped<T>
        : Mapped<T>
  : never;

type Mapped<T> = { -readonly [K in keyof T]: Read<T[K]> };

/** Mapping an array's type is done at once, which would never end for a recursive type such as JSON's. */
type ListOf<Item> = Read<Item>[];

/** The row of an array that is no tuple. A table's type only extends `Array`, so it cannot be mapped. */
type RowIn<T> = T extends readonly (infer Item)[] ? ("0" extends keyof T ? never : [Item]) : never;

/** What may stand at a key that is to read as `T`. */
export type Field<T, Self = object, Root = object> =
  | Rule<T, Self, Root>
  | ReadonlySignal<T>
  | Constant<T>
  | Table<Exclude<T, AnyFunction>>
  | (T extends AnyFunction
      ? Action<T>
      : T extends Whole
        ? T
        : T extends object
          ? Definition<T, Root>
          : T);

/** A definition of a model with this shape: any key may be given as a rule. */
export type Definition<Shape, Root = Shape> = Shape extends readonly (infer Item)[]
  ? readonly Field<Item, Shape, Root>[]
  : {
      [K in keyof Shape as K]: Field<Shape[K], Shape, Root>;
    } & ThisType<Shape>;

/** The parameter of a function that takes a definition, with or without a `Shape`. */
export type DefinitionOf<Shape, Given> = [Shape] extends [never]
  ? Given
  : NoInfer<Definition<Shape>>;

/** The result of a function that takes a definition, with or without a `Shape`. */
export type ModelOf<Shape, Given> = NoInfer<
  [Shape] extends [never] ? Model<Given> : WithActions<Shape>
>;

/** Whether the types can tell that an object becomes a node. An interface with methods may be a class's. */
type IsPlain<T> = T extends object
  ? IsLive<T> extends true
    ? false
    : IsInstance<T> extends true
      ? false
      : true
  : false;

/** Whether a value is a function, or a node with one near its top. The limit is for recursive shapes. */
type HasFunction<T, Depth extends unknown[] = []> = 0 extends 1 & T
  ? false
  : T extends AnyFunction
    ? true
    : Depth["length"] extends 4
      ? false
      : IsPlain<T> extends true
        ? HasFunction<T extends readonly (infer Item)[] ? Item : T[keyof T], [...Depth, T]>
        : false;

/** A bare function that is assigned to a key would become a rule, so such a key takes an action only. */
type WithActions<Shape> =
  true extends ValuesHaveFunction<Shape> ? { [K in keyof Shape]: ActionIn<Shape[K]> } : Shape;

type ValuesHaveFunction<Shape> =
  IsLive<Shape> extends true
    ? false
    : HasFunction<Shape extends readonly (infer Item)[] ? Item : Shape[keyof Shape]>;

type ActionIn<T> = 0 extends 1 & T
  ? T
  : T extends AnyFunction
    ? Action<T>
    : IsPlain<T> extends true
      ? T extends (infer Item)[]
        ? Item[] extends T
          ? ActionIn<Item>[]
          : T
        : WithActions<T>
      : T;

/** A value as a snapshot holds it: read-only all the way down. */
export type Snapshot<T> = T extends object
  ? IsLive<T> extends true
    ? T extends Map<infer K, infer V>
      ? ReadonlyMap<K, Snapshot<V>>
      : T extends Set<infer Item>
        ? ReadonlySet<Snapshot<Item>>
        : { readonly [K in keyof Contents<T>]: Snapshot<Contents<T>[K]> }
    : IsInstance<T> extends true
      ? T
      : [RowIn<T>] extends [never]
        ? { readonly [K in keyof T]: Snapshot<T[K]> }
        : readonly Snapshot<RowIn<T>[0]>[]
  : T;

/** A snapshot in which any key may hold the error that reading it gave. */
export type SnapshotWithErrors<T> = T extends object
  ? IsLive<T> extends true
    ? T extends Map<infer K, infer V>
      ? ReadonlyMap<K, SnapshotWithErrors<V>>
      : T extends Set<infer Item>
        ? ReadonlySet<SnapshotWithErrors<Item>>
        : { readonly [K in keyof Contents<T>]: SnapshotWithErrors<Contents<T>[K]> | FlockError }
    : IsInstance<T> extends true
      ? T
      : [RowIn<T>] extends [never]
        ? { readonly [K in keyof T]: SnapshotWithErrors<T[K]> | FlockError }
        : readonly (SnapshotWithErrors<RowIn<T>[0]> | FlockError)[]
  : T;

/** A node's data. Types cannot tell which keys hold rules, so every key is optional. */
export type Dataset<T> = T extends readonly (infer Item)[]
  ? Dataset<Item>[]
  : T extends object
    ? IsLive<T> extends true
      ? T extends Map<infer K, infer V>
        ? Map<K, Dataset<V>>
        : T extends Set<infer Item>
          ? Set<Dataset<Item>>
          : { -readonly [K in keyof Contents<T>]?: Dataset<Contents<T>[K]> }
      : IsInstance<T> extends true
        ? T
        : { -readonly [K in keyof T]?: Dataset<T[K]> }
    : T;

/** What `reconcile` takes for a node: its data, a snapshot of it, or anything in between. */
export type DataOf<T> = T extends readonly (infer Item)[]
  ? readonly DataOf<Item>[]
  : T extends object
    ? IsLive<T> extends true
      ? T extends Map<infer K, infer V>
        ? ReadonlyMap<K, DataOf<V>>
        : T extends Set<infer Item>
          ? ReadonlySet<DataOf<Item>>
          : { readonly [K in keyof Contents<T>]?: DataOf<Contents<T>[K]> }
      : IsInstance<T> extends true
        ? T
        : { readonly [K in keyof T]?: DataOf<T[K]> }
    : T;

declare const rulesFor: unique symbol;

/** A node's rules, as a tree of functions. It remembers the node's type for `restore`. */
export type Ruleset<Node> = { readonly [key: string]: unknown; readonly [rulesFor]?: Node };
