// Where a fork's node is. The original's writes do not reach its forks, so nothing can move a fork's
// node when they happen. Its position is worked out when asked instead. It is the first of these that
// can be reached from the top of the fork:
//
// 1. where the fork itself has put it;
// 2. where its original is, unless the fork has written over that place;
// 3. any other place that holds it.

import type { Key } from "../base/path.ts";
import { bump } from "../reactive/markers.ts";
import type { CopyContext } from "../tree/copy-context.ts";
import { linksTo } from "../tree/ownership.ts";
import { trackKey } from "../tree/place.ts";
import {
  LEAVING,
  ListState,
  type NodeState,
  OWNED,
  type Position,
  RELEASED,
  ROOT,
} from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";

interface FoundPosition extends Position {
  /** Whether anything else may hold the node. If not, there is no other position to consider. */
  readonly isShared: boolean;
  isReachable?: boolean;
}

/** What a position needs to know of its fork. */
export interface ForkOutline {
  /** The node that was forked. */
  readonly top: NodeState;
  readonly counterpart: CopyContext;
}

function positionOf(state: NodeState): ForkPosition | undefined {
  return (state as { position?: ForkPosition }).position;
}

function hasLinks(state: NodeState): boolean {
  return (state.extras?.links?.size ?? 0) > 0;
}

function locate(state: NodeState, tracked: boolean): FoundPosition {
  if (tracked) state.trackMarker("owner");
  const position = positionOf(state);
  if (position) return position.locate(tracked);
  const { parent, key, ownership } = state;
  return { parent, key, ownership, isShared: hasLinks(state) };
}

/** What is only leaving still counts, so that no node changes places in the middle of a write. */
function isReachable(position: FoundPosition, tracked: boolean): boolean {
  const { parent, key, ownership } = position;
  if (ownership === ROOT) return true;
  if (position.isReachable === undefined) {
    if (tracked && key !== undefined && positionOf(parent!)) parent!.entry(key);
    // The walk goes on above a removed node too, since that is how a circle is noticed.
    position.isReachable = isReachable(locate(parent!, tracked), tracked) && ownership !== RELEASED;
  }
  return position.isReachable;
}

/** Whether a node can be reached from the top of its model. */
export function isInUse(state: NodeState): boolean {
  return isReachable(locate(state, true), true);
}

export class ForkPosition {
  /** Where the fork has put the node, or taken it from. It is never a place that the fork follows. */
  placed: Position | undefined;
  private isLocating = false;
  private isInCircle = false;

  constructor(
    private readonly node: NodeState,
    readonly original: NodeState,
    private readonly fork: ForkOutline,
  ) {}

  locate(tracked = false): FoundPosition {
    // The fork may have put one node under another, and the original the second under the first.
    if (this.isLocating) {
      this.isInCircle = true;
      return this.asDetached();
    }
    this.isLocating = true;
    this.isInCircle = false;
    try {
      return this.choose(tracked);
    } finally {
      this.isLocating = false;
    }
  }

  /** The position that a write is about to change. */
  forWriting(): Position {
    if (!this.placed) {
      const { parent, key, ownership } = this.locate();
      this.placed = { parent, key, ownership };
    }
    return this.placed;
  }

  /** Keeps the node in a holder that is about to stop following. Says if that holder owns it. */
  pinIn(holder: NodeState, under?: Key): boolean {
    const { parent, key, ownership } = this.locate();
    const isOwner = parent === holder && ownership === OWNED && (under ?? key) === key;
    if (isOwner) this.placed = { parent, key, ownership };
    return isOwner;
  }

  /** Lets the node follow its original again, if the place where it was put does. */
  unpin(): void {
    const { placed } = this;
    if (!placed || placed.ownership === ROOT || !placed.parent!.follows?.(placed.key!)) return;
    this.placed = undefined;
    bump(this.node.extras?.owner);
  }

  private choose(tracked: boolean): FoundPosition {
    const placed = this.placed && this.asPlaced(this.placed, tracked);
    if (placed && (placed.ownership === LEAVING || isReachable(placed, tracked))) return placed;
    const followed = this.asFollowed(tracked);
    if (!followed.isShared || isReachable(followed, tracked)) return followed;
    for (const parent of new Set(this.otherHolders())) {
      if (tracked && parent instanceof ListState) parent.size();
      const [key] = parent.keysOf(this.node);
      const linked: FoundPosition = { parent, key, ownership: OWNED, isShared: true };
      if (key === undefined) continue;
      if (tracked) parent.entry(key);
      if (isReachable(linked, tracked)) return linked;
    }
    return this.isInCircle ? this.asDetached() : (placed ?? followed);
  }

  private asPlaced({ parent, key, ownership }: Position, tracked: boolean): FoundPosition {
    // An index that the fork has written is hidden while the original's list is too short.
    const isHidden =
      ownership === OWNED && parent!.followsLength?.() && parent!.peek(key!) === ABSENT;
    if (tracked && isHidden) parent!.entry(key!);
    return { parent, key, ownership: isHidden ? RELEASED : ownership, isShared: true };
  }

  private asFollowed(tracked: boolean): FoundPosition {
    const { original, fork } = this;
    const from = locate(original, tracked);
    const { parent: above, ownership } = from;
    const isShared = from.isShared || this.placed !== undefined || hasLinks(this.node);
    // A list renumbers its rows only when asked. A fork's node has asked already, unless it was put there.
    const isStored = ownership === OWNED && (!positionOf(original) || from.isShared);
    const key = isStored && above instanceof ListState ? above.keyOf(original) : from.key;
    const parent = above && original !== fork.top ? fork.counterpart(above) : above;
    if (parent === above) return { parent, key, ownership: ROOT, isShared };
    if (parent!.follows!(key!)) return { parent, key, ownership, isShared };
    if (tracked && ownership === OWNED) parent!.entry(trackKey(above!, original));
    return { parent, key, ownership: RELEASED, isShared };
  }

  private otherHolders(): NodeState[] {
    const { original, fork } = this;
    const inner = positionOf(original);
    const theirs = inner ? inner.otherHolders() : linksTo(original);
    if (inner?.placed) theirs.push(inner.asFollowed(false).parent ?? original);
    const inside = theirs.map(fork.counterpart).filter((holder, i) => holder !== theirs[i]);
    return [...linksTo(this.node), ...inside];
  }

  private asDetached(): FoundPosition {
    const parent = this.fork.counterpart(this.fork.top);
    const position = { parent: parent === this.node ? undefined : parent, key: this.placed?.key };
    const ownership = position.parent ? RELEASED : ROOT;
    return { ...position, ownership, isShared: true, isReachable: false };
  }
}
