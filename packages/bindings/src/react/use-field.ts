// Apart from the hooks that only read, since writing back makes the snapshots of its model take notes.
import {
  type CheckedPath,
  type Path,
  type Snapshot,
  snapshot,
  untracked,
  type ValueAt,
} from "@flock-signals/core";
import { isNode } from "@flock-signals/core/nodes";
import { parsePath, readPath } from "@flock-signals/core/paths";
import type { ReadonlySignal } from "@preact/signals-core";
import { useCallback, useMemo } from "react";
import type { NoNode, Shaped, ValueIn } from "../source.ts";
import { writableSourceAt, write } from "../write.ts";
import { textOf, useSignal } from "./hooks.ts";

/** Writes a field. Like React's own setters, it also takes a function of the current value. */
export type SetField<T> = (next: T | ((current: T) => T)) => void;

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
  const source = useMemo(() => writableSourceAt(node, text), [node, text]);
  const set = useCallback(
    (next: unknown) =>
      write(node, text, typeof next === "function" ? next(current(source, node, text)) : next),
    [node, text, source],
  );
  return [useSignal(source), set];
}
