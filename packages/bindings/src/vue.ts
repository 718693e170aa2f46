import type { CheckedPath, Path, ValueAt } from "@flock-signals/core";
import {
  computed,
  customRef,
  type MaybeRefOrGetter,
  type Ref,
  shallowRef,
  toRaw,
  toValue,
  triggerRef,
  watch,
} from "vue";
import { EditableCopies } from "./editable.ts";
import { follow } from "./follow.ts";
import type { NoNode, Shaped, ValueIn } from "./source.ts";
import { write } from "./write.ts";

const copies = new EditableCopies({
  createDependency() {
    const marker = shallowRef();
    return { track: () => marker.value, trigger: () => triggerRef(marker) };
  },
});

/**
 * The value at a path, or the whole node, as a ref that `v-model` can write. The node and the path
 * may be refs or getters. A failing rule throws where the ref is read. Like `watch`, it stops with
 * the component or effect scope that made it.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * function setup() {
 *   return { qty: useValue(order, "qty"), total: useValue(order, "total") };
 * }
 */
export function useValue<Node extends object | NoNode>(
  node: MaybeRefOrGetter<Node> & NoInfer<MaybeRefOrGetter<Node & object>>,
): Ref<Node>;
export function useValue<Node extends object>(
  node: MaybeRefOrGetter<Node | NoNode>,
): Ref<Node | undefined>;
export function useValue<Node extends object | NoNode, const P extends Path>(
  node: MaybeRefOrGetter<Node>,
  path:
    | Readonly<Ref<CheckedPath<NonNullable<Node>, P>>>
    | (() => CheckedPath<NonNullable<Node>, P>),
): Ref<ValueIn<Node, P>>;
export function useValue<Node extends object | NoNode, const P extends Path>(
  node: MaybeRefOrGetter<Node>,
  path: CheckedPath<NonNullable<Node>, P>,
): Ref<ValueIn<Node, P>>;
export function useValue<Shape extends object, const P extends Path>(
  node: MaybeRefOrGetter<Shaped<Shape>>,
  path: CheckedPath<Shape, P>,
): Ref<ValueAt<Shape, P>>;
export function useValue<Shape extends object, const P extends Path>(
  node: MaybeRefOrGetter<Shaped<Shape> | NoNode>,
  path: CheckedPath<Shape, P>,
): Ref<ValueAt<Shape, P> | undefined>;
export function useValue(
  node: MaybeRefOrGetter<object | NoNode>,
  path: MaybeRefOrGetter<Path> = [],
): Ref<unknown> {
  // A node kept in Vue's state comes back wrapped in Vue's own proxy.
  const currentNode = (): object | NoNode => toRaw(toValue(node));
  const source = computed(() => copies.signalOf(currentNode(), toValue(path)));
  return customRef((track, trigger) => {
    // Vue ends a watcher with its scope and, if it is synchronous, after a server render too.
    watch(source, (current, _, onCleanup) => onCleanup(follow(current, trigger)), {
      immediate: true,
      flush: "sync",
    });
    return {
      get() {
        track();
        return source.value.peek();
      },
      set: (value) => write(currentNode(), toValue(path), value),
    };
  });
}
