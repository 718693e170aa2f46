import { isPlainObject, Marker } from "@flock-signals/core/internal";
import { refuse, show } from "../errors.ts";
import type { SweepRange } from "./range.ts";

/** How a swept field relates to others. */
export interface SweepOptions<Self = Record<string, unknown>, Root = Record<string, unknown>> {
  /** Fields with the same name here advance together. */
  readonly zip?: string | undefined;
  /** A rule of the field's node. Where it is false, the field takes its first value only. */
  readonly when?: ((this: Self, self: Self, root: Root) => unknown) | undefined;
}

/**
 * Marks a field, at any depth, as taking each value of a list or a range in turn. It has the type of
 * one value, which is what the field holds in every config that `expand` gives.
 *
 * @example
 * const cfg = config({
 *   opt: sweep(["sgd", "adam"]),
 *   momentum: sweep([0, 0.9], { when: (self) => self.opt === "sgd" }),
 * });
 * [...expand(cfg)].map((point) => [point.opt, point.momentum]); // => [["sgd", 0], ["sgd", 0.9], ["adam", 0]]
 * const rates = { lr: sweep({ from: 0.001, to: 0.1, count: 3, scale: "log" }) };
 * [...expand(rates)].map((point) => point.lr); // => [0.001, 0.01, 0.1]
 */
export function sweep<T, Self = Record<string, unknown>, Root = Record<string, unknown>>(
  values: Iterable<T> & object,
  options?: SweepOptions<Self, Root>,
): T;
export function sweep<Self = Record<string, unknown>, Root = Record<string, unknown>>(
  range: SweepRange,
  options?: SweepOptions<Self, Root>,
): number;
export function sweep(values: object, options: object = {}): unknown {
  const given = (all: object): object =>
    Object.fromEntries(Object.entries(all).filter(([, option]) => option !== undefined));
  const more = given(options);
  if (isPlainObject(values) && "from" in values)
    return new Marker("sweep", { ...given(values), ...more });
  if (typeof values !== "object" || values === null || !(Symbol.iterator in values)) {
    refuse(
      `sweep() takes a list of values, such as [1, 2, 3], or { from, to }, not ${show(values)}.`,
    );
  }
  const list = [...(values as Iterable<unknown>)];
  if (list.length === 0) refuse("sweep() needs at least one value.");
  return new Marker("sweep", Object.keys(more).length > 0 ? { values: list, ...more } : list);
}
