import {
  type CheckedPath,
  FlockError,
  flock,
  type Path,
  type Snapshot,
  signalOf,
  untracked,
  type ValueAt,
} from "@flock-signals/core";
import type { DefinitionOf, ModelOf } from "@flock-signals/core/internal";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { computed, type ReadonlySignal } from "@preact/signals-core";
import { type DependencyList, useCallback, useMemo, useState, useSyncExternalStore } from "react";
import { follow } from "./follow.ts";
import { write } from "./write.ts";

/** Writes a field. Like React's own setters, it also takes a function of the current value. */
export type SetField<T> = (next: T | ((current: T) => T)) => void;

function useSignal<T>(source: ReadonlySignal<T>): T {
  const subscribe = useCallback((onChange: () => void) => follow(source, onChange), [source]);
  const read = useCallback(() => source.peek(), [source]);
  return useSyncExternalStore(subscribe, read, read);
}

/** An array written in a component is new at each render, so paths are compared as text. */
function textOf(path: Path): string {
  return typeof path === "string" ? path : formatPath(parsePath(path));
}

/**
 * The value at a path, or the node's snapshot. The component renders again when that changes, and
 * only then. A missing key reads `undefined`; a failing rule throws to the error boundary.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * function Total() {
 *   return `Total: ${useValue(order, "total")}`;
 * }
 */
export function useValue<Node extends object>(node: Node): Snapshot<Node>;
export function useValue<Node extends object, const P extends Path>(
  node: Node,
  path: CheckedPath<Node, P>,
): Snapshot<ValueAt<Node, P>>;
export function useValue(node: object, path: Path = ""): unknown {
  const text = textOf(path);
  return useSignal(useMemo(() => signalOf(node, text), [node, text]));
}

/**
 * The value at a path and a stable function that writes it, like `useState`.
 *
 * @example
 * const order = flock({ qty: 2 });
 * function useQuantity() {
 *   const [qty, setQty] = useField(order, "qty");
 *   return { qty, addOne: () => setQty((current) => current + 1) };
 * }
 */
export function useField<Node extends object, const P extends Path>(
  node: Node,
  path: CheckedPath<Node, P>,
): [value: Snapshot<ValueAt<Node, P>>, set: SetField<Snapshot<ValueAt<Node, P>>>];
export function useField(node: object, path: Path): [unknown, SetField<unknown>] {
  const text = textOf(path);
  const source = useMemo(() => signalOf(node, text), [node, text]);
  const set = useCallback(
    (next: unknown) => write(node, text, typeof next === "function" ? next(source.peek()) : next),
    [node, text, source],
  );
  return [useSignal(source), set];
}

/**
 * The result of a function that reads any models or signals. The component renders again when the
 * result changes. `deps` lists the props and state that the function uses, as for `useMemo`.
 * Nodes in the result stay live nodes, to be read with `useValue`.
 *
 * @example
 * const order = flock({ total: 20 });
 * function Warning({ budget }: { budget: number }) {
 *   return useComputed(() => order.total > budget, [budget]) ? "Over budget" : null;
 * }
 */
export function useComputed<T>(calculate: () => T, deps: DependencyList): T {
  return useSignal(useMemo(() => computed(calculate), deps));
}

/**
 * A model that lasts as long as the component. `create` gives a definition, or a ready model such
 * as a fork. Owning a model does not subscribe to it: read it with the other hooks.
 *
 * @example
 * function Counter() {
 *   const counter = useModel(() => ({ count: 1, get double() { return this.count * 2; } }));
 *   return useValue(counter, "double");
 * }
 */
export function useModel<Shape extends object = never, Given extends object = object>(
  create: () => DefinitionOf<Shape, Given>,
): ModelOf<Shape, Given>;
export function useModel(create: () => object): object {
  if (typeof create !== "function") {
    throw new FlockError("bad-argument", "useModel() takes a function: useModel(() => ({ ... })).");
  }
  return useState(() => flock(untracked(create)))[0];
}
