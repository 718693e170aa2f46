// What `check` says where a fork and its original have made changes that cannot both hold.

import { FlockError } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { pathOf } from "../tree/place.ts";
import type { NodeState } from "../tree/state.ts";

export const REPLACED =
  "the original has replaced this, so the fork's edits to it no longer show. Make them again.";

export const OTHER_COLUMNS =
  "the original has given this row another table's columns. Remove it here, or store a copy of it.";

export function shownTwice(otherPath: string): string {
  return `the original has moved this row here, and the fork also has it at ${otherPath}. Remove one.`;
}

export function conflictsAt<K extends Key>(
  state: NodeState,
  keys: readonly K[],
  reasonAt: (key: K) => string | undefined,
): [Key, FlockError][] {
  return keys.flatMap((key): [Key, FlockError][] => {
    const reason = reasonAt(key);
    return reason ? [[key, new FlockError("conflict", reason, { path: pathOf(state, key) })]] : [];
  });
}
