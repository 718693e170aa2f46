import { config } from "@flock-signals/config";
import {
  clone,
  FlockError,
  flock,
  type Key,
  type Model,
  type Rule,
  transaction,
  untracked,
} from "@flock-signals/core";
import { isPlainObject, MAX_NESTING } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { readPath } from "@flock-signals/core/paths";
import { inheritedBy } from "@flock-signals/core/rules";
import { refuse, show } from "../errors.ts";
import { assign } from "./assign.ts";
import { type Field, fieldsOf, withInner } from "./fields.ts";

/** The index of the value that each field takes. A field comes before those inside it. */
export type Point = readonly (readonly [Field, number])[];

/** All the configs that one config stands for, as it was when this was made. */
export class Space {
  private readonly base: object;
  private readonly fields: readonly Field[];

  constructor(cfg: object) {
    if (!isPlainObject(cfg)) {
      refuse(`expected a config, not ${show(cfg)}. To sweep a file, load it with loadFile().`);
    }
    this.base = clone(isNode(cfg) ? cfg : config(cfg));
    this.fields = untracked(() => fieldsOf(this.base));
  }

  points(): Iterable<Point> {
    return this.complete([], this.fields, new Map());
  }

  /** The number of points, or `undefined` if counting them means visiting more than `patience`. */
  count(patience: number): number | undefined {
    if (withInner(this.fields).length === this.fields.length && !this.fields.some((f) => f.when)) {
      const sizes = new Map(this.fields.map((field) => [field.zip ?? field, field.values.length]));
      return [...sizes.values()].reduce((product, size) => product * size, 1);
    }
    let count = 0;
    for (const _ of this.points()) if (++count > patience) return undefined;
    return count;
  }

  configAt(point: Point): object {
    return this.copyWith(point.map(([field, index]) => [field.keys, field.values[index]]));
  }

  private copyWith(writes: readonly (readonly [readonly Key[], unknown])[]): object {
    const copy = clone(this.base);
    // A schema then judges the point as a whole.
    transaction(copy, () => {
      for (const [keys, value] of writes) assign(copy, keys, definitionFor(copy, value));
    });
    return copy;
  }

  private *complete(
    point: Point,
    open: readonly Field[],
    zips: ReadonlyMap<string, number>,
  ): Generator<Point> {
    if (open.length === 0) return yield point;
    const [field, isSwept] = this.nextOf(point, open);
    const rest = open.filter((other) => other !== field);
    const { zip } = field;
    const settled = !isSwept ? 0 : zip === undefined ? undefined : zips.get(zip);
    for (const index of settled === undefined ? field.values.keys() : [settled]) {
      const known = isSwept && zip !== undefined ? new Map(zips).set(zip, index) : zips;
      yield* this.complete([...point, [field, index]], [...field.inner[index]!, ...rest], known);
    }
  }

  /** The field to choose next, and whether it is swept. A `when` waits for the fields it reads. */
  private nextOf(point: Point, open: readonly Field[]): [Field, boolean] {
    const unconditional = open.find((field) => !field.when);
    if (unconditional) return [unconditional, true];
    const undecided = new FlockError(
      "cycle",
      `the "when" rules of ${open.map((field) => field.path).join(" and ")} read the fields that they decide. Let one depend on other fields only.`,
      { path: open[0]!.path },
    );
    const wait = (): never => {
      throw undecided;
    };
    const partial = this.copyWith([
      ...point.map(([field, index]) => [field.keys, field.values[index]] as const),
      ...open.map((field) => [field.keys, wait] as const),
    ]);
    for (const field of open) {
      try {
        return [field, holds(field, partial)];
      } catch (error) {
        if (error === undecided) continue;
        const { code, reason, location } = error as FlockError;
        const details = { path: field.path, cause: error, location };
        throw new FlockError(code, `its "when" failed: ${reason}`, details);
      }
    }
    throw undecided;
  }
}

/** A swept value as a clone would have got it: with rules that read the clone, by whatever route. */
function definitionFor(copy: object, value: unknown, depth = 0): unknown {
  if (typeof value === "function") return inheritedBy(copy, value as Rule<unknown>);
  if (isNode(value)) return clone(value);
  const below = (item: unknown): unknown => definitionFor(copy, item, depth + 1);
  // What nests too deeply is refused when it is assigned.
  if (depth > MAX_NESTING) return value;
  if (Array.isArray(value)) return value.map(below);
  if (!isPlainObject(value)) return value;
  const properties = Object.entries(Object.getOwnPropertyDescriptors(value));
  return Object.fromEntries(properties.map(([key, { get, value }]) => [key, below(get ?? value)]));
}

function holds({ keys, when }: Field, root: object): boolean {
  return untracked(() => {
    const self = readPath(root, keys.slice(0, -1)) as object;
    const rule = inheritedBy(root, when!);
    // Formulas and references work only while a model runs them.
    return flock({ holds: () => Boolean(rule.call(self, self, root)) }).holds;
  });
}

/**
 * The configs that a config's sweeps stand for, made one at a time: the product of all swept fields,
 * with the last one changing fastest. Each is an independent clone, whose rules follow its values.
 *
 * @example
 * const cfg = config({ width: sweep([2, 3]), get area() { return this.width ** 2; } });
 * [...expand(cfg)].map((point) => point.area); // => [4, 9]
 */
export function expand<Config extends object>(cfg: Config): Iterable<Model<Config>> {
  const space = new Space(cfg);
  return {
    *[Symbol.iterator]() {
      for (const point of space.points()) yield space.configAt(point) as Model<Config>;
    },
  };
}
