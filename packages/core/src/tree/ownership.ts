// A node has one owner; other places that hold it are links. Links are weak and only candidates:
// whether one still holds the node is checked when that matters.

import type { Key } from "../base/path.ts";
import { bump } from "../reactive/markers.ts";
import type { Entry } from "./entry.ts";
import { rootOf, topOf } from "./place.ts";
import { journal } from "./recording.ts";
import { RuleCell } from "./rule-cell.ts";
import { LEAVING, NodeState, OWNED, RELEASED, ROOT } from "./state.ts";

/** A node that existed before the write that stores it in `holder`. */
export type Arrival = readonly [holder: NodeState, key: Key, node: NodeState];

/** Where each holder keeps its nodes, worked out once for all rows that one write lets go. */
export type Directory = Map<NodeState, Map<unknown, Key>>;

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
  // Arrivals go before heirs, so that rows follow a filtered array instead of an older link.
  for (const arrival of rest) claim(...arrival);
  if (leaving.length === 0) return;
  const directory: Directory = new Map();
  for (const node of leaving) {
    if (node.ownership !== LEAVING || handOver(node, directory)) continue;
    // Its children go first: in a fork, those of a released node would count as moved already.
    release(node, directory);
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
  const [own, theirs] = [holder.more(), node.more()];
  own.reference ??= new WeakRef(holder);
  theirs.links ??= new Set();
  const { size } = theirs.links;
  // Dead links are swept out each time the set has doubled.
  if (theirs.links.add(own.reference).size > size && (size & (size - 1)) === 0) linksTo(node);
}

/** Whether the holder's rules look up to the node, which it therefore cannot own. */
function isAbove(node: NodeState, holder: NodeState | undefined): boolean {
  return !!holder && (holder === node || isAbove(node, holder.parent));
}

function claim(holder: NodeState, key: Key, node: NodeState): void {
  const top = topOf(node);
  const isFree = !node.isView && (top === node || top.ownership !== ROOT);
  if (isFree && top !== topOf(holder) && !isAbove(node, holder)) own(holder, key, node);
  else {
    link(holder, node);
    // In a fork, this may be the one place that is left to the node.
    bump(node.extras!.owner);
    holder.extras?.template?.receive(holder, node);
  }
}

export function own(holder: NodeState, key: Key, node: NodeState, wasAway = true): void {
  journal?.moving(node);
  const root = rootOf(node);
  const relocated = node.parent !== holder || node.key !== key || wasAway;
  node.parent = holder;
  node.key = key;
  node.ownership = OWNED;
  if (relocated) bump(node.extras?.owner);
  const rootChanged = root !== rootOf(node);
  // The model that the node has left must not stay subscribed to it.
  if (rootChanged) root.extras?.warmCells?.release();
  if (wasAway) holder.extras?.template?.receive(holder, node);
  if (wasAway || rootChanged) welcome(node, rootChanged);
}

export function welcome(node: NodeState, rootChanged: boolean): void {
  node.outerNames?.review(node);
  node.peekChildren((child, key) => {
    if (child instanceof RuleCell) {
      // A rule is given the root as an argument, which no edge records.
      if (rootChanged && typeof child.entry === "function") child.invalidate();
    } else if (owns(node, child)) {
      welcome(child, rootChanged);
    } else {
      claim(node, key, child);
    }
  });
}

function release(node: NodeState, directory: Directory): void {
  node.peekChildren((child) => {
    if (child instanceof RuleCell) return;
    if (!owns(node, child)) child.extras?.links?.delete(node.more().reference!);
    else if (!handOver(child, directory)) release(child, directory);
  });
}

function handOver(node: NodeState, directory: Directory): boolean {
  if (!node.extras?.links?.size) return false;
  const heirs = linksTo(node);
  if (heirs.includes(node.parent!)) heirs.unshift(node.parent!);
  for (const heir of heirs) {
    if (topOf(heir).ownership !== ROOT && !(heir === node.parent && node.ownership === LEAVING))
      continue;
    const key = findIn(heir, node, directory);
    if (key !== undefined && !isAbove(node, heir)) {
      own(heir, key, node);
      return true;
    }
  }
  return false;
}

/** The first key under which a holder has a node. */
export function findIn(holder: NodeState, node: NodeState, directory: Directory): Key | undefined {
  if (!directory.has(holder)) {
    const keys = new Map<unknown, Key>();
    holder.peekChildren((child, key) => keys.set(child, key));
    directory.set(holder, keys);
  }
  return directory.get(holder)!.get(node);
}
