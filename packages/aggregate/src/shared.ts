// A rule in every row of a table may ask for the same total. Each row would then keep a calculation over
// all rows. Instead, the calculation is kept once, at the node where its names are found: its *scope*.

import { FlockError } from "@flock-signals/core";
import { pathTo } from "@flock-signals/core/paths";
import { currentPlace, type Derived, derive, type Place } from "@flock-signals/core/rules";
import { FEWEST_TO_SWEEP } from "./relations/per-key.ts";

const ids = new WeakMap<object, number>();
let lastId = 0;

/** A number that stands for an object in a text, without keeping the object alive. */
export function idOf(object: object | undefined): number {
  if (!object) return 0;
  if (!ids.has(object)) ids.set(object, ++lastId);
  return ids.get(object)!;
}

interface Shelf {
  readonly cells: Map<string, WeakRef<Derived<unknown>>>;
  sweepAt: number;
}

const shelves = new WeakMap<object, Shelf>();

/**
 * The cell that is shared by all rules that give the same scope and name. The first of them creates
 * its calculation, and only its readers keep it alive. Call this in a rule.
 */
export function sharedCell<T>(
  scope: object,
  name: string,
  create: (place: Place) => () => T,
): Derived<T> {
  if (!shelves.has(scope)) shelves.set(scope, { cells: new Map(), sweepAt: FEWEST_TO_SWEEP });
  const shelf = shelves.get(scope)!;
  const { copyContext } = currentPlace();
  // A copy's inherited rules may read other nodes than a rule that was given to the copy itself.
  const id = copyContext ? `${idOf(copyContext)}:${name}` : name;
  const known = shelf.cells.get(id)?.deref();
  if (known) return known as Derived<T>;
  if (shelf.cells.size >= shelf.sweepAt) {
    for (const [other, held] of shelf.cells) if (!held.deref()) shelf.cells.delete(other);
    shelf.sweepAt = Math.max(2 * shelf.cells.size, FEWEST_TO_SWEEP);
  }
  const place = { node: scope, copyContext };
  const cell = derive(create(place), place);
  shelf.cells.set(id, new WeakRef(cell));
  return cell;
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
