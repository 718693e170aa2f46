import {
  type CheckedPath,
  type FlockError,
  type Path,
  untracked,
  type ValueAt,
} from "@flock-signals/core";
import { isNode } from "@flock-signals/core/nodes";
import { parsePath, readPath } from "@flock-signals/core/paths";
import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Readable, Writable } from "svelte/store";
import * as stores from "svelte/store";
import { EditableCopies } from "./editable.ts";
import { afterChange, follow } from "./follow.ts";
import { originOf } from "./origins.ts";
import type { NoNode, Shaped, ValueIn } from "./source.ts";
import { write } from "./write.ts";

/** A writable store over a part of a model. */
export interface ModelStore<T> extends Writable<T> {
  /** The error while the value cannot be read. With no subscriber here, it reaches the writer. */
  readonly error: Readable<FlockError | undefined>;
}

const copies = new EditableCopies({
  createDependency() {
    // Svelte 4 has no `fromStore`, and needs none: it renders again after any assignment.
    const fromStore = Reflect.get(stores, "fromStore") as typeof stores.fromStore | undefined;
    const version = stores.writable(0);
    const state = fromStore?.(version);
    return state && { track: () => state.current, trigger: () => version.update((n) => n + 1) };
  },
  // `$state` would wrap a copy in a proxy that keeps every write to itself. It leaves alone what
  // carries its mark, which Svelte does not export.
  isOwnMark: (key) => typeof key === "symbol" && key.description === "$state",
});

function failureOf(source: ReadonlySignal): FlockError | undefined {
  try {
    source.value;
    return undefined;
  } catch (error) {
    return error as FlockError;
  }
}

/** A subscription, with the value that it was last given. */
interface Holder<T> {
  value?: T;
}

/** A store's `subscribe`. While the source fails, subscribers keep the last value they had. */
function subscriber<T>(
  source: ReadonlySignal<T>,
  holders: Set<Holder<T>>,
  isCaught: () => boolean,
): Readable<T>["subscribe"] {
  function fails(): boolean {
    const failure = untracked(() => failureOf(source));
    if (failure && !isCaught()) throw failure;
    return failure !== undefined;
  }
  return (run, invalidate) => {
    const holder: Holder<T> = fails() ? {} : { value: source.peek() };
    const tell = (): unknown => holders.has(holder) && run(holder.value as T);
    const stopFollowing = follow(source, () => {
      if (fails()) return;
      holder.value = source.peek();
      // A derived store waits for all its invalid sources, and so never sees half a change.
      invalidate?.();
      afterChange(tell);
    });
    function stop(): void {
      holders.delete(holder);
      stopFollowing();
    }
    holders.add(holder);
    try {
      untracked(tell);
    } catch (error) {
      stop();
      throw error;
    }
    return stop;
  };
}

/**
 * The value at a path, or the whole node, as a writable store. It watches the model only while it
 * has subscribers.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * const totals: number[] = [];
 * const stop = toStore(order, "total").subscribe((total) => totals.push(total));
 * toStore(order, "qty").set(5);
 * stop();
 * totals; // => [20, 50]
 */
export function toStore<Node extends object>(node: Node): ModelStore<Node>;
export function toStore<Node extends object>(node: Node | NoNode): ModelStore<Node | undefined>;
export function toStore<Node extends object | NoNode, const P extends Path>(
  node: Node,
  path: CheckedPath<NonNullable<Node>, P>,
): ModelStore<ValueIn<Node, P>>;
export function toStore<Shape extends object, const P extends Path>(
  node: Shaped<Shape>,
  path: CheckedPath<Shape, P>,
): ModelStore<ValueAt<Shape, P>>;
export function toStore<Shape extends object, const P extends Path>(
  node: Shaped<Shape> | NoNode,
  path: CheckedPath<Shape, P>,
): ModelStore<ValueAt<Shape, P> | undefined>;
export function toStore(node: object | NoNode, path: Path = []): ModelStore<unknown> {
  const source = copies.signalOf(node, path);
  const failure = computed(() => failureOf(source));
  const readers = new Set<Holder<unknown>>();
  const catchers = new Set<Holder<FlockError | undefined>>();
  return {
    subscribe: subscriber(source, readers, () => catchers.size > 0),
    error: { subscribe: subscriber(failure, catchers, () => false) },
    set(value) {
      // Svelte writes an input's own default to a store that holds `undefined`, so this cannot throw.
      if (!node) return;
      // After `$rows[0].qty = 2`, which has written through, Svelte hands back what it holds.
      const isEcho = originOf(value) && [...readers].some((it) => it.value === value);
      if (!isEcho) write(node, path, value);
    },
    update(updater) {
      if (!node) return;
      const live = untracked(() => readPath(node, parsePath(path)));
      const current = isNode(live) ? live : source.peek();
      const next = updater(current);
      if (!Object.is(next, current)) write(node, path, next);
    },
  };
}
