import type { CheckedPath, Path, Snapshot, ValueAt } from "@flock-signals/core";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { computed, type ReadonlySignal } from "@preact/signals-core";
import { type DependencyList, useCallback, useMemo, useSyncExternalStore } from "react";
import { follow } from "../follow.ts";
import { type NoNode, type Shaped, sourceAt, type ValueIn } from "../source.ts";

export function useSignal<T>(source: ReadonlySignal<T>): T {
  const subscribe = useCallback((onChange: () => void) => follow(source, onChange), [source]);
  const read = useCallback(() => source.peek(), [source]);
  return useSyncExternalStore(subscribe, read, read);
}

/** An array written in a component is new at each render, so paths are compared as text. */
export function textOf(path: Path): string {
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
