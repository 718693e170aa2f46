import { FlockError, flock, untracked } from "@flock-signals/core";
import type { DefinitionOf, ModelOf } from "@flock-signals/core/internal";
import { useEffect, useState } from "react";

/** The models whose components have not mounted. React throws these away if the render suspends. */
export const unmounted: WeakSet<object> = new WeakSet();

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
  const [model] = useState(() => {
    const made = flock(untracked(create));
    unmounted.add(made);
    return made;
  });
  useEffect(() => void unmounted.delete(model), [model]);
  return model;
}
