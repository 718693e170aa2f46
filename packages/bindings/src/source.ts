// What every binding starts from: a node that may not be there yet, and a path in it.

import { type Path, signalOf, type ValueAt } from "@flock-signals/core";
import { type ReadonlySignal, signal } from "@preact/signals-core";

/** What stands in for a node while nothing is selected, or while data loads. */
export type NoNode = null | undefined;

/** The type of the value at a path, which is `undefined` while there is no node. */
export type ValueIn<Node, P extends Path> =
  ValueAt<NonNullable<Node>, P> | (Node extends NoNode ? undefined : never);

/**
 * A path cannot be followed through a type parameter, as in `T extends { name: string }`. Inferring
 * `Shape` through this mapped type gives the parameter's constraint, where it can be followed.
 */
export type Shaped<Shape> = { [K in keyof Shape]: Shape[K] };

/** Like `signalOf`, and always `undefined` if there is no node. */
export function sourceAt(node: object | NoNode, path: Path): ReadonlySignal<unknown> {
  return node === null || node === undefined ? signal() : signalOf(node, path);
}
