// Where a change is, as seen from the node that is being observed.

import { fail } from "../base/errors.ts";
import { formatPath, type Key, type Path, parsePath } from "../base/path.ts";
import { collectionOf } from "../tree/kinds.ts";
import { linksTo } from "../tree/ownership.ts";
import { type Change, NodeState, OWNED } from "../tree/state.ts";

/** Each path by which `top` reaches a node. */
export function pathsTo(top: NodeState, state: NodeState, below: NodeState[] = []): Key[][] {
  if (state === top) return [[]];
  if (below.includes(state)) return [];
  const links = linksTo(state);
  const owner = state.ownership === OWNED ? [state.parent!] : [];
  return [...new Set([...owner, ...links])].flatMap((holder) => {
    const paths = pathsTo(top, holder, [...below, state]);
    if (paths.length === 0) return [];
    const keys = links.includes(holder) ? holder.keysOf(state) : [holder.keyOf(state)];
    return keys
      .filter((key) => holder.peek(key) === state)
      .flatMap((key) => paths.map((path) => [...path, key]));
  });
}

/**
 * A path of slots as users spell it, with the keys of live maps and sets. It is cut short before a
 * key that no path can hold.
 */
export function stepsOf(top: NodeState, slots: readonly Key[]): Key[] {
  const steps: Key[] = [];
  let at: unknown = top;
  for (const slot of slots) {
    const state = at instanceof NodeState ? at : undefined;
    const collection = collectionOf(state);
    const step = collection ? collection.stepFor(slot as string) : slot;
    if (step === undefined) break;
    steps.push(step);
    at = state?.peek(slot);
  }
  return steps;
}

/** The path that a removed node last had. */
function formerPath(top: NodeState, state: NodeState): Key[] {
  const { parent } = state;
  return state === top || !parent ? [] : [...formerPath(top, parent), state.key!];
}

/**
 * Gives a test of whether a change is at or under one of some paths, in which `*` is any key.
 * A node that is stored twice is inside only if both of its places are.
 */
export function insidePaths(top: NodeState, paths: readonly Path[]): (change: Change) => boolean {
  const patterns = paths.map((path) => {
    const keys = parsePath(path);
    if (keys.length === 0 || keys.some((key) => typeof key === "number" && key < 0))
      fail("bad-argument", formatPath(keys), "exclude needs a key, and counts rows from 0.");
    return keys.map(String);
  });
  const isInside = (keys: Key[]): boolean =>
    patterns.some(
      (pattern) =>
        pattern.length <= keys.length &&
        pattern.every((step, i) => step === "*" || step === `${keys[i]}`),
    );
  return ({ kind, state, key }) => {
    if (patterns.length === 0) return false;
    const places = pathsTo(top, state);
    if (places.length === 0) places.push(formerPath(top, state));
    return places.every((keys) =>
      isInside(stepsOf(top, kind === "splice" ? keys : [...keys, key])),
    );
  };
}
