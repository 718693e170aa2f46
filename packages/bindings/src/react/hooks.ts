import {
  type CheckedPath,
  type Path,
  type Snapshot,
  snapshot,
  untracked,
  type ValueAt,
} from "@flock-signals/core";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath, parsePath, readPath } from "@flock-signals/core/paths";
import { computed, type ReadonlySignal } from "@preact/signals-core";
import { type DependencyList, useCallback, useMemo, useSyncExternalStore } from "react";
import { follow } from "../follow.ts";
import { type NoNode, type Shaped, sourceAt, type ValueIn } from "../source.ts";
import { write } from "../write.ts";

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
 * only then. A missing key or node reads `undefined`; a failing rule throws to the error boundary.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * function Total() {
 *   return `Total: ${useValue(order, "total")}`;
 * }
 */
export function useValue<Node extends object>(node: Node): Snapshot<Node>;
export function useValue<Node extends object>(node: Node | NoNode): Snapshot<Node> | undefined;
export function useValue<Node extends object | NoNode, const P extends Path>(
  node: Node,
  path: CheckedPath<NonNullable<Node>, P>,
): Snapshot<ValueIn<Node, P>>;
export function useValue<Shape extends object, const P extends Path>(
  node: Shaped<Shape>,
  path: CheckedPath<Shape, P>,
): Snapshot<ValueAt<Shape, P>>;
export function useValue<Shape extends object, const P extends Path>(
  node: Shaped<Shape> | NoNode,
  path: CheckedPath<Shape, P>,
): Snapshot<ValueAt<Shape, P>> | undefined;
export function useValue(node: object | NoNode, path: Path = ""): unknown {
  const text = textOf(path);
  return useSignal(useMemo(() => sourceAt(node, text), [node, text]));
}

/** An updater may be the correction of a failing rule, so it is given the error in the rule's place. */
function current(source: ReadonlySignal, node: object | NoNode, path: string): unknown {
  try {
    return source.peek();
  } catch (error) {
    const live = untracked(() => readPath(node, parsePath(path)));
    if (!isNode(live)) throw error;
    return untracked(() => snapshot(live, { errors: "record" }));
  }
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
export function useField<Node extends object | NoNode, const P extends Path>(
  node: Node,
  path: CheckedPath<NonNullable<Node>, P>,
): [value: Snapshot<ValueIn<Node, P>>, set: SetField<Snapshot<ValueIn<Node, P>>>];
export function useField<Shape extends object, const P extends Path>(
  node: Shaped<Shape>,
  path: CheckedPath<Shape, P>,
): [value: Snapshot<ValueAt<Shape, P>>, set: SetField<Snapshot<ValueAt<Shape, P>>>];
export function useField<Shape extends object, const P extends Path>(
  node: Shaped<Shape> | NoNode,
  path: CheckedPath<Shape, P>,
): [value: Snapshot<ValueAt<Shape, P>> | undefined, set: SetField<Snapshot<ValueAt<Shape, P>>>];
export function useField(node: object | NoNode, path: Path): [unknown, SetField<unknown>] {
  const text = textOf(path);
  const source = useMemo(() => sourceAt(node, text), [node, text]);
  const set = useCallback(
    (next: unknown) =>
      write(node, text, typeof next === "function" ? next(current(source, node, text)) : next),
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
