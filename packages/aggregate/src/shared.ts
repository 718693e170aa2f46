// A rule in every row of a table may ask for the same total. Each row would then keep a calculation over
// all rows. Instead, the calculation is kept once, at the node where its names are found: its *scope*.

import { FlockError } from "@flock-signals/core";
import { pathTo } from "@flock-signals/core/paths";
import { currentPlace, type Derived, derive, type Place } from "@flock-signals/core/rules";
import { WeakCells } from "./relations/per-key.ts";

const ids = new WeakMap<object, number>();
let lastId = 0;

/** A number that stands for an object in a text, without keeping the object alive. */
export function idOf(object: object | undefined): number {
  if (!object) return 0;
  if (!ids.has(object)) ids.set(object, ++lastId);
  return ids.get(object)!;
}

const cellsByScope = new WeakMap<object, WeakCells<string, unknown>>();

/**
 * The cell that is shared by all rules that give the same scope and name. The first of them creates
 * its calculation, and only its readers keep it alive. Call this in a rule.
 */
export function sharedCell<T>(
  scope: object,
  name: string,
  create: (place: Place) => () => T,
): Derived<T> {
  if (!cellsByScope.has(scope)) cellsByScope.set(scope, new WeakCells());
  const { copyContext } = currentPlace();
  // A copy's inherited rules may read other nodes than a rule that was given to the copy itself.
  const id = copyContext ? `${idOf(copyContext)}:${name}` : name;
  const place = { node: scope, copyContext };
  return cellsByScope.get(scope)!.get(id, () => derive(create(place), place)) as Derived<T>;
}

/** Reads a shared cell. It has no key, so an error that names just its scope goes to `fail`. */
export function readShared<T>(
  cell: Derived<T>,
  scope: object,
  fail: (error: FlockError) => never,
): T {
  try {
    return cell.read();
  } catch (error) {
    if (error instanceof FlockError && error.path === pathTo(scope)) fail(error);
    throw error;
  }
}
