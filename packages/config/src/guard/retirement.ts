// Keys that have been deprecated or renamed.

import type { Key } from "@flock-signals/core";
import { sourceOf } from "@flock-signals/core/internal";
import { isNode, ownerOf } from "@flock-signals/core/nodes";
import { formatPath, keyIn, keysTo, parsePath } from "@flock-signals/core/paths";
import { blame, locatedAt, type Provenance, warn } from "../provenance.ts";
import { checkDepth, childKeys, definedAt, isMap } from "../trees.ts";
import { policiesOver, type Retirement } from "./section.ts";

/** The same for `a.0` and `a[0]`. */
export function idOf(keys: readonly Key[]): string {
  return formatPath(keys.map(String));
}

export function hasRetiredKeys(node: object): boolean {
  for (const [policy] of policiesOver(node)) if (policy.retired) return true;
  return false;
}

/** The next key of each retired path that leads through these keys below a node. */
export function retiredKeysBelow(node: object, keys: readonly Key[]): string[] {
  return [...policiesOver(node)].flatMap(([{ retired }, , distance]) => {
    const above = [...(distance === 0 ? [] : keysTo(node).slice(-distance)), ...keys];
    return [...(retired?.keys() ?? [])]
      .map((id) => parsePath(id))
      .filter(
        (path) => path.length > above.length && idOf(path.slice(0, above.length)) === idOf(above),
      )
      .map((path) => `${path[above.length]}`);
  });
}

/** What became of the key at these keys below a node, or of a section on the way to it. */
export function retirementOf(node: object, keys: readonly Key[]): Retirement | undefined {
  const inner = keys.length > 1 && definedAt(node, keyIn(node, keys[0]!));
  if (isNode(inner) && ownerOf(inner) === node) return retirementOf(inner, keys.slice(1));
  for (const [{ retired }, , distance] of policiesOver(node)) {
    if (!retired) continue;
    const above = distance === 0 ? [] : keysTo(node).slice(-distance);
    for (let length = 1; length <= above.length + keys.length; length++) {
      const retirement = retired.get(idOf([...above, ...keys].slice(0, length)));
      if (retirement) return retirement;
    }
  }
  return undefined;
}

type Found = [keys: readonly Key[], retirement: Retirement, provenance: Provenance];

/** The retired keys of which a value wholly consists, such as the last keys of a section now gone. */
function retiredParts(
  node: object,
  keys: readonly Key[],
  value: unknown,
  provenance: Provenance,
): Found[] {
  const retirement = retirementOf(node, keys);
  if (retirement) return [[keys, retirement, provenance]];
  if (!isMap(value)) return [];
  checkDepth(keys.length);
  const found: Found[] = [];
  for (const key of childKeys(value)) {
    const located = locatedAt(provenance, sourceOf(value, key)?.location);
    const parts = retiredParts(node, [...keys, key], definedAt(value, key), located);
    if (parts.length === 0) return [];
    found.push(...parts);
  }
  return found;
}

/** Whether a write is to be dropped, with a warning. A write to a renamed key throws. */
export function isIgnored(
  node: object,
  keys: readonly Key[],
  value: unknown,
  provenance: Provenance,
): boolean {
  const mayBe = keys.length > 1 || hasRetiredKeys(node);
  const parts = mayBe ? retiredParts(node, keys, value, provenance) : [];
  for (const [at, { renamedTo, message }, blamed] of parts) {
    const path = formatPath([...keysTo(node), ...at]);
    const note = message ? ` ${message}` : "";
    if (renamedTo === undefined)
      warn(path, `this key is deprecated, and is ignored.${note}`, blamed);
    else throw blame("renamed-key", path, `this key was renamed. Use ${renamedTo}.${note}`, blamed);
  }
  return parts.length > 0;
}
