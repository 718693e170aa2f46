import { batch } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import { type CopyContext, currentCopyContext, inCopyContext } from "../tree/copy-context.ts";
import { IS_ACTION, isAction } from "../tree/marks.ts";
import { runningCell } from "../tree/rule-cell.ts";
import type { Action } from "../tree/types.ts";

// biome-ignore lint/suspicious/noExplicitAny: any function may be an action
type Method = (...args: any[]) => unknown;

/**
 * Marks a function as a method or a callback, which a model would otherwise take for a rule. It
 * runs only when called, its writes are one change, and `this` is the node that holds it. It is
 * left out of the node's keys, snapshots, datasets and files.
 *
 * @example
 * const counter = flock({ n: 0, add: action(function (this: { n: number }, by: number) { this.n += by; }) });
 * const { add } = counter;
 * add(2);
 * snapshot(counter); // => { n: 2 }
 */
export function action<F extends Method>(method: F): Action<F> {
  if (typeof method !== "function") fail("bad-argument", "", "action() needs a function.");
  if (isAction(method)) return method as Action<F>;
  const bound = new WeakMap<object, Method>();

  // In a model it is a rule whose value is the method, bound to the node. So it is inherited by
  // copies, and kept apart from the data, as any rule is.
  function entry(this: object, ...args: unknown[]): unknown {
    const isRead = this !== undefined && this === args[0] && runningCell()?.owner.proxy === this;
    if (!isRead) return batch(() => method.apply(this, args));
    if (!bound.has(this)) bound.set(this, bind(method, this, currentCopyContext()));
    return bound.get(this);
  }
  return Object.assign(entry, { [IS_ACTION]: true }) as unknown as Action<F>;
}

function bind(method: Method, node: object, context: CopyContext | undefined): Method {
  return (...args) => inCopyContext(context, () => method.apply(node, args));
}
