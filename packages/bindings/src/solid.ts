import type { CheckedPath, Path, Snapshot, ValueAt } from "@flock-signals/core";
import {
  type Accessor,
  batch,
  createComputed,
  createMemo,
  createSignal,
  onCleanup,
} from "solid-js";
import { afterChange, follow } from "./follow.ts";
import { type NoNode, type Shaped, sourceAt, type ValueIn } from "./source.ts";

/** The accessors that the current change has outdated. */
const outdated = new Set<() => void>();

/** Solid runs effects at once, so it is told of a whole change in one batch. */
function schedule(trigger: () => void): void {
  outdated.add(trigger);
  afterChange(() => {
    const triggers = [...outdated];
    outdated.clear();
    batch(() => {
      for (const each of triggers) each();
    });
  });
}

function access<T>(value: T | Accessor<T>): T {
  return typeof value === "function" ? (value as Accessor<T>)() : value;
}

/**
 * The value at a path, or the node's snapshot, as an accessor. The node and the path may be
 * accessors too. A failing rule throws where it is read. It stops with the component or root that
 * made it. To write, assign to the model.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * function Total() {
 *   const total = useValue(order, "total");
 *   return () => `Total: ${total()}`;
 * }
 */
export function useValue<Node extends object | NoNode>(
  node: (Accessor<Node> | Node) & NoInfer<Accessor<Node & object> | (Node & object)>,
): Accessor<Snapshot<Node>>;
export function useValue<Node extends object>(
  node: Accessor<Node | NoNode> | Node | NoNode,
): Accessor<Snapshot<Node> | undefined>;
export function useValue<Node extends object | NoNode, const P extends Path>(
  node: Accessor<Node> | Node,
  path: Accessor<CheckedPath<NonNullable<Node>, P>>,
): Accessor<Snapshot<ValueIn<Node, P>>>;
export function useValue<Node extends object | NoNode, const P extends Path>(
  node: Accessor<Node> | Node,
  path: CheckedPath<NonNullable<Node>, P>,
): Accessor<Snapshot<ValueIn<Node, P>>>;
export function useValue<Shape extends object, const P extends Path>(
  node: Accessor<Shaped<Shape>> | Shaped<Shape>,
  path: CheckedPath<Shape, P>,
): Accessor<Snapshot<ValueAt<Shape, P>>>;
export function useValue<Shape extends object, const P extends Path>(
  node: Accessor<Shaped<Shape> | NoNode> | Shaped<Shape> | NoNode,
  path: CheckedPath<Shape, P>,
): Accessor<Snapshot<ValueAt<Shape, P>> | undefined>;
export function useValue(
  node: Accessor<object | NoNode> | object | NoNode,
  path: Accessor<Path> | Path = [],
): Accessor<unknown> {
  const source = createMemo(() => sourceAt(access(node), access(path)));
  const [track, trigger] = createSignal(undefined, { equals: false });
  createComputed(() => onCleanup(follow(source(), () => schedule(trigger))));
  return () => {
    track();
    return source().peek();
  };
}
