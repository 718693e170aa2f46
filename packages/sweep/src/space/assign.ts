import { defrost, freeze, isFrozen } from "@flock-signals/config";
import { isConfig } from "@flock-signals/config/internal";
import type { Key } from "@flock-signals/core";
import { setOwn } from "@flock-signals/core/internal";
import { keyIn, requirePath } from "@flock-signals/core/paths";

/** Assigns a key in a copy of our own, which stays as frozen as it was. Its type is still checked. */
export function assign(copy: object, keys: readonly Key[], value: unknown): void {
  const holder = requirePath(copy, keys.slice(0, -1)) as object;
  const wasFrozen = isConfig(holder) && isFrozen(holder);
  if (wasFrozen) defrost(holder);
  setOwn(holder, keyIn(holder, keys.at(-1)!), value);
  if (wasFrozen) freeze(holder);
}
