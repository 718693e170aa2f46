import { trackKey, trackParent } from "../tree/place.ts";
import { type NodeState, OWNED, RELEASED, ROOT } from "../tree/state.ts";
import { type ForkState, isFork, type World } from "./fork-states.ts";

type Position = Pick<NodeState, "parent" | "key" | "ownership">;

function positionOf(state: NodeState): Position {
  const position = isFork(state) ? state.whereabouts.current : state;
  const isStored = position === state || position === (state as ForkState).whereabouts.pinned;
  // Renumbering a list's rows brings a stored key up to date.
  if (isStored && position.ownership === OWNED) position.parent!.keyOf(state);
  return position;
}

/** What is only leaving still counts, so that no node changes places in the middle of a write. */
function isInUse({ parent, ownership }: Position): boolean {
  return ownership === ROOT || (ownership !== RELEASED && isInUse(positionOf(parent!)));
}

/** Depends on where a node and all above it are. A pinned node sees to the rest itself. */
function trackUpwards(start: NodeState | undefined): void {
  for (let at = start; at; ) {
    const above = trackParent(at);
    at = isFork(at) && at.whereabouts.pinned ? undefined : above;
  }
}

/**
 * A fork's node is wherever its original is, until the fork itself moves it. Once the fork has let
 * go of it, the original may move to a place that the fork follows, and so bring it back.
 */
export class ForkPosition {
  pinned: Position | undefined;
  /** Where the original was at the time of pinning. */
  private pinnedFrom: Partial<Position> = {};

  constructor(
    readonly original: NodeState,
    private readonly world: World,
  ) {}

  get current(): Position {
    const { pinned, pinnedFrom } = this;
    // Asked once, since the original may be a fork's node too, and so on down.
    const from = positionOf(this.original);
    if (!pinned) return this.counterpartOf(from);
    const hasStayed =
      from.parent === pinnedFrom.parent &&
      from.key === pinnedFrom.key &&
      from.ownership === pinnedFrom.ownership;
    if (hasStayed || isInUse(pinned)) return pinned;
    const followed = this.counterpartOf(from);
    return isInUse(followed) ? followed : pinned;
  }

  pin(): Position {
    this.pinned = this.current;
    const { parent, key, ownership } = positionOf(this.original);
    this.pinnedFrom = { parent, key, ownership };
    return this.pinned;
  }

  track(): void {
    const { original, pinned } = this;
    const above = trackParent(original);
    if (!pinned) return;
    trackUpwards(pinned.parent);
    if (!above || isInUse(pinned)) return;
    const holder = this.world.copyContext(above);
    holder.entry(trackKey(above, original));
    trackUpwards(holder);
  }

  private counterpartOf({ parent: above, key, ownership }: Position): Position {
    const parent =
      above && this.original !== this.world.top ? this.world.copyContext(above) : above;
    if (parent === above) return { parent, key, ownership: ROOT };
    // The original may have come to a key that the fork has written over.
    return { parent, key, ownership: parent!.follows?.(key!) === false ? RELEASED : ownership };
  }
}

/** Makes `parent`, `key` and `ownership` read from the node's whereabouts, and pin them when written. */
export function followPosition(prototype: NodeState): void {
  for (const field of [/* @__KEY__ */ "parent", "key", /* @__KEY__ */ "ownership"] as const) {
    Object.defineProperty(prototype, field, {
      get(this: ForkState) {
        return this.whereabouts.current[field];
      },
      set(this: ForkState, value: never) {
        // The base constructor writes these before there is anything to pin.
        if (this.whereabouts) this.whereabouts.pin()[field] = value;
      },
    });
  }
}
