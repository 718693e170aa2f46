import { config } from "@flock-signals/config";
import { withSpelling } from "@flock-signals/config/internal";
import {
  clone,
  FlockError,
  flock,
  type Model,
  type Rule,
  transaction,
  untracked,
} from "@flock-signals/core";
import { isPlainObject, MAX_NESTING, setSource, sourceOf } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { readPath } from "@flock-signals/core/paths";
import { inheritedBy } from "@flock-signals/core/rules";
import { refuse, show } from "../errors.ts";
import { checkOptions } from "../options.ts";
import { sha256 } from "../store/artifacts.ts";
import type { SampleOptions } from "../types.ts";
import { assign } from "./assign.ts";
import { type Choice, type Field, fieldsOf, withInner } from "./fields.ts";

/** What each field takes. A field comes before those inside it. */
export type Point = readonly (readonly [Field, Choice])[];

/** After this many draws in a row that give nothing new, a search has run out of points. */
const MOST_REPEATS = 200;

/**
 * A number from 0 to just under 1. It depends on nothing else, so more samples or another field
 * leave earlier draws as they were. Run ids follow from it, so it may never change.
 */
function shareFor(seed: number, draw: number, { zip, path }: Field): number {
  const name = zip === undefined ? `path ${path}` : `zip ${zip}`;
  return Number.parseInt(sha256(`${seed}\n${draw}\n${name}`).slice(0, 13), 16) / 2 ** 52;
}

function identityOf(point: Point): string {
  const idOf = ([field, choice]: Point[0]): unknown =>
    field.draw ? choice.value : field.choices.indexOf(choice);
  return JSON.stringify(point.map((chosen) => [chosen[0].path, idOf(chosen)]));
}

/** All the configs that one config stands for, as it was when this was made. */
export class Space {
  private readonly base: object;
  private readonly fields: readonly Field[];
  /** A field with no list of values, which leaves the space without a grid. */
  private readonly continuous: Field | undefined;

  constructor(
    cfg: object,
    private readonly sampling: SampleOptions = {},
  ) {
    if (!isPlainObject(cfg)) {
      refuse(`expected a config, not ${show(cfg)}. To sweep a file, load it with loadFile().`);
    }
    checkOptions({ samples: sampling.samples, seed: sampling.seed });
    this.base = clone(isNode(cfg) ? cfg : config(cfg));
    this.fields = untracked(() => fieldsOf(this.base));
    this.continuous = withInner(this.fields).find((field) => field.draw);
    if (this.continuous && sampling.samples === undefined) {
      const cure = 'Give it a "count" or a "step", or draw from it with samples (--samples N).';
      refuse(`this range does not say which values to take. ${cure}`, this.continuous.path);
    }
  }

  points(): Iterable<Point> {
    const { samples, seed = 0 } = this.sampling;
    return samples === undefined ? this.grid() : this.sample(samples, seed);
  }

  /** The most points that there are, or `undefined` if that means visiting more than `patience`. */
  count(patience: number): number | undefined {
    const { samples = Infinity } = this.sampling;
    if (this.continuous) return samples;
    if (withInner(this.fields).length === this.fields.length && !this.fields.some((f) => f.when)) {
      const sizes = new Map(this.fields.map((field) => [field.zip ?? field, field.choices.length]));
      return Math.min(
        [...sizes.values()].reduce((product, size) => product * size, 1),
        samples,
      );
    }
    let count = 0;
    for (const _ of this.grid()) {
      if (++count === samples) break;
      if (count > patience) return this.sampling.samples;
    }
    return count;
  }

  configAt(point: Point): object {
    const copy = clone(this.base);
    // A schema then judges the point as a whole.
    transaction(copy, () => {
      for (const [{ keys }, { value, spelling }] of point) {
        withSpelling(spelling, () => assign(copy, keys, definitionFor(copy, value)));
      }
    });
    return copy;
  }

  private grid(): Iterable<Point> {
    return this.complete([], this.fields, new Map());
  }

  private *complete(
    point: Point,
    open: readonly Field[],
    zips: ReadonlyMap<string, number>,
  ): Generator<Point> {
    if (open.length === 0) return yield point;
    const [field, isSwept] = this.nextOf(point, open);
    const rest = open.filter((other) => other !== field);
    const { zip, choices } = field;
    const settled = !isSwept ? 0 : zip === undefined ? undefined : zips.get(zip);
    for (const index of settled === undefined ? choices.keys() : [settled]) {
      const known = isSwept && zip !== undefined ? new Map(zips).set(zip, index) : zips;
      const choice = choices[index]!;
      yield* this.complete([...point, [field, choice]], [...choice.inner, ...rest], known);
    }
  }

  /** Distinct random points, in an order that does not depend on how many are taken. */
  private *sample(samples: number, seed: number): Generator<Point> {
    const seen = new Set<string>();
    const isNew = (point: Point): boolean => seen.size < seen.add(identityOf(point)).size;
    for (let draw = 0, repeats = 0; repeats < MOST_REPEATS && seen.size < samples; draw++) {
      const point = this.drawPoint((field) => shareFor(seed, draw, field));
      repeats = isNew(point) ? 0 : repeats + 1;
      if (repeats === 0) yield point;
    }
    if (this.continuous) return;
    // The last few points of a grid are too unlikely to wait for.
    for (const point of this.grid()) {
      if (seen.size === samples) return;
      if (isNew(point)) yield point;
    }
  }

  private drawPoint(shareOf: (field: Field) => number): Point {
    let point: Point = [];
    for (let open = this.fields; open.length > 0; ) {
      const [field, isSwept] = this.nextOf(point, open);
      const { choices, draw } = field;
      const share = shareOf(field);
      const choice = isSwept
        ? (draw?.(share) ?? choices[Math.floor(share * choices.length)]!)
        : choices[0]!;
      point = [...point, [field, choice]];
      open = [...choice.inner, ...open.filter((other) => other !== field)];
    }
    return point;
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
    const waiting: Choice = { value: wait, spelling: undefined, inner: [] };
    const partial = this.configAt([...point, ...open.map((field) => [field, waiting] as const)]);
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
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const properties = Object.entries(Object.getOwnPropertyDescriptors(value));
  const definition = Array.isArray(value)
    ? value.map(below)
    : Object.fromEntries(properties.map(([key, { get, value }]) => [key, below(get ?? value)]));
  for (const [key] of properties) {
    const source = sourceOf(value, key);
    if (source) setSource(definition, key, source);
  }
  return definition;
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
 * with the last one changing fastest, or so many random `samples` of it. Each is an independent clone,
 * whose rules follow its values.
 *
 * @example
 * const cfg = config({ width: sweep([2, 3]), get area() { return this.width ** 2; } });
 * [...expand(cfg)].map((point) => point.area); // => [4, 9]
 */
export function expand<Config extends object>(
  cfg: Config,
  options: SampleOptions = {},
): Iterable<Model<Config>> {
  checkOptions(options);
  const space = new Space(cfg, options);
  return {
    *[Symbol.iterator]() {
      for (const point of space.points()) yield space.configAt(point) as Model<Config>;
    },
  };
}
