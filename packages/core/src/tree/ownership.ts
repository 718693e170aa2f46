// A node has one owner; other places that hold it are links. Links are weak and only candidates:
// whether one still holds the node is checked when that matters.

import type { Key } from "../base/path.ts";
import { bump } from "../reactive/markers.ts";
import { rootOf, topOf } from "./place.ts";
import { RuleCell } from "./rule-cell.ts";
import { type Arrival, LEAVING, NodeState, OWNED, type Position, RELEASED, ROOT } from "./state.ts";
import type { Entry } from "./storage.ts";

/** A node that has got another owner, as it stood before. */
export interface Move extends Position {
  readonly node: NodeState;
}

/** Where the moves of the change in progress are noted, if that is being recorded. */
let moves: Move[] | undefined;
/** The nodes that a holder's template has yet to receive. That must wait until all owners are settled. */
const followUps: [holder: NodeState, node: NodeState][] = [];

export function recordMoves(into: Move[], change: () => void): void {
  const outer = moves;
  moves = into;
  try {
    change();
  } finally {
    moves = outer;
  }
}

export function addFollowUp(holder: NodeState, node: NodeState): void {
  if (holder.template.receive) followUps.push([holder, node]);
}

export function runFollowUps(): void {
  if (followUps.length === 0) return;
  for (const [holder, node] of followUps.splice(0)) holder.template.receive!(holder, node);
}

/** Settles who owns what after `holder` has let go of some entries and some nodes have arrived. */
export function transfer(
  holder: NodeState,
  removed: readonly Entry[],
  arrivals: readonly Arrival[],
): void {
  const leaving: NodeState[] = [];
  const rest: Arrival[] = [];
  for (const entry of removed) {
    if (entry instanceof NodeState && owns(holder, entry)) {
      entry.ownership = LEAVING;
      leaving.push(entry);
    }
  }
  // Rows that only moved within the holder keep all that is under them as it is.
  for (const [place, key, node] of arrivals) {
    if (place === holder && node.parent === holder && node.ownership === LEAVING)
      own(holder, key, node, false);
    else rest.push([place, key, node]);
  }
  // Arrivals go before links, so that rows follow a filtered array instead of an older link.
  for (const arrival of rest) claim(...arrival);
  for (const node of leaving) {
    if (node.ownership !== LEAVING || passToLink(node)) continue;
    // Its children go first: in a fork, those of a released node would count as moved already.
    releaseChildren(node);
    node.ownership = RELEASED;
    bump(node.extras?.owner);
  }
}

/** The nodes that have been seen to link to this one, and are still alive. */
export function linksTo(node: NodeState): NodeState[] {
  const links = node.extras?.links;
  const holders: NodeState[] = [];
  for (const link of links ?? []) {
    const holder = link.deref();
    if (holder) holders.push(holder);
    else links!.delete(link);
  }
  return holders;
}

export function owns(holder: NodeState, node: NodeState): boolean {
  return node.parent === holder && node.ownership === OWNED;
}

export function link(holder: NodeState, node: NodeState): void {
  const [own, theirs] = [holder.ensureExtras(), node.ensureExtras()];
  own.weakRef ??= new WeakRef(holder);
  theirs.links ??= new Set();
  const { size } = theirs.links;
  // Dead links are swept out each time the set has doubled.
  if (theirs.links.add(own.weakRef).size > size && (size & (size - 1)) === 0) linksTo(node);
}

/** Whether the holder's rules look up to the node, which it therefore cannot own. */
function isAbove(node: NodeState, holder: NodeState | undefined): boolean {
  return !!holder && (holder === node || isAbove(node, holder.parent));
}

/** Makes the holder the owner of a node that has none in a model, and otherwise a link. */
function claim(holder: NodeState, key: Key, node: NodeState): void {
  const top = topOf(node);
  const isFree = !node.isView && (top === node || top.ownership !== ROOT);
  if (isFree && top !== topOf(holder) && !isAbove(node, holder)) own(holder, key, node);
  else {
    link(holder, node);
    // In a fork, this may be the one place that is left to the node.
    bump(node.extras!.owner);
    addFollowUp(holder, node);
  }
}

export function own(holder: NodeState, key: Key, node: NodeState, wasAway = true): void {
  moves?.push({ node, parent: node.parent, key: node.key, ownership: node.ownership });
  const root = rootOf(node);
  const relocated = node.parent !== holder || node.key !== key || wasAway;
  node.parent = holder;
  node.key = key;
  node.ownership = OWNED;
  if (relocated) bump(node.extras?.owner);
  const rootChanged = root !== rootOf(node);
  // The model that the node has left must not stay subscribed to it.
  if (rootChanged) root.extras?.warmCells?.release();
  if (wasAway) addFollowUp(holder, node);
  if (wasAway || rootChanged) reattach(node, rootChanged);
}

/** Brings all that is under a node up to date with its new place. */
export function reattach(node: NodeState, rootChanged: boolean): void {
  node.outerNames?.revalidate(node);
  // A rule is given the root as an argument, which no edge records.
  if (rootChanged) {
    node.peekSignals((cell) => {
      if (cell instanceof RuleCell && typeof cell.entry === "function") cell.invalidate();
    });
  }
  node.peekChildren((child, key) =>
    owns(node, child) ? reattach(child, rootChanged) : claim(node, key, child),
  );
}

function releaseChildren(node: NodeState): void {
  node.peekChildren((child) => {
    if (!owns(node, child)) child.extras?.links?.delete(node.ensureExtras().weakRef!);
    else if (!passToLink(child)) releaseChildren(child);
  });
}

/** Makes another place that holds a node its owner. Says whether there was one. */
function passToLink(node: NodeState): boolean {
  if (!node.extras?.links?.size) return false;
  const holders = linksTo(node);
  if (holders.includes(node.parent!)) holders.unshift(node.parent!);
  for (const holder of holders) {
    const isSameOwner = holder === node.parent && node.ownership === LEAVING;
    if (topOf(holder).ownership !== ROOT && !isSameOwner) continue;
    const [key] = holder.keysOf(node);
    if (key !== undefined && !isAbove(node, holder)) {
      own(holder, key, node);
      return true;
    }
  }
  return false;
}
