import { FlockError } from "@flock-signals/core";
import { computed } from "@preact/signals-core";
import {
  type ForwardRefRenderFunction,
  type FunctionComponent,
  forwardRef,
  memo,
  type NamedExoticComponent,
  useSyncExternalStore,
} from "react";
import { follow } from "../follow.ts";
import { recordRender } from "./compiler.ts";

/** Renders, and once React has committed the result, renders again when what was read changes. */
function useTracked<T>(render: () => T): T {
  const [result, reads] = recordRender(render);
  const isOutdated = computed(() => reads.some(({ changed }) => changed.value));
  let isRendering = true;
  // React drops a render whose snapshot equals the last one, so each render has its own. A render
  // that wrote to what it read is outdated already, and React must see that as a later change.
  const snapshot = (): unknown => (isRendering || !isOutdated.peek()) && isOutdated;
  useSyncExternalStore((onChange) => follow(isOutdated, onChange), snapshot, snapshot);
  isRendering = false;
  return result;
}

/** A component as React holds it: a function, or what `memo` or `forwardRef` made of one. */
interface Component {
  readonly $$typeof?: symbol;
  readonly type?: Component;
  readonly compare?: (before: object, after: object) => boolean;
  readonly render?: ForwardRefRenderFunction<unknown>;
  readonly prototype?: { isReactComponent?: unknown };
  readonly displayName?: string | undefined;
  readonly name?: string;
}

function tracking(component: Component | undefined): FunctionComponent {
  if (component?.$$typeof === Symbol.for("react.memo")) return tracking(component.type);
  const render = component?.$$typeof === Symbol.for("react.forward_ref") && component.render;
  if (
    !render &&
    (typeof component !== "function" || (component as Component).prototype?.isReactComponent)
  ) {
    throw new FlockError(
      "bad-argument",
      "observer() takes a function component: observer(function Total() { ... }).",
    );
  }
  const Observer: FunctionComponent = render
    ? forwardRef((props, ref) => useTracked(() => render(props, ref)))
    : (props) => useTracked(() => (component as FunctionComponent)(props));
  Observer.displayName = component!.displayName || (render || component!).name || "Observer";
  return Observer;
}

/**
 * Makes a component follow whatever it reads from models and signals while it renders. Like `memo`,
 * it skips a render when its parent gives it the same props.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * const Total = observer(function Total() {
 *   return `Total: ${order.total}`;
 * });
 */
export function observer<Props extends object>(
  component: FunctionComponent<Props>,
): NamedExoticComponent<Props>;
export function observer(component: Component): NamedExoticComponent {
  const observed = memo(tracking(component), component.compare);
  // Static members, such as `Menu.Item`, stay with the component.
  return typeof component === "function" ? Object.assign(observed, component) : observed;
}
