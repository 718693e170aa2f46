// An interceptor stands before a write, and may refuse it, change it or let it proceed. A guard does
// so for all keys under a node. A key handler does so for one key, and rides on the entry of that key,
// so undo, rollbacks and copies carry it at no cost.

import type { FlockError } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import type { Marker } from "../base/source.ts";
import type { Rule } from "./types.ts";

/** A write as a user made it, by any route. Values are not yet turned into nodes or rules. */
export type Write =
  | {
      readonly kind: "set";
      readonly node: object;
      readonly key: Key;
      readonly value: unknown;
      /** An undo or a redo puts back what the key held, and writes through nothing that it holds now. */
      readonly restores?: boolean;
    }
  | {
      readonly kind: "delete";
      readonly node: object;
      readonly key: Key;
      readonly restores?: boolean;
    }
  | {
      readonly kind: "splice";
      readonly node: object;
      readonly start: number;
      readonly count: number;
      /** May have holes. A sort or a reverse passes the items that it moves. */
      readonly values: readonly unknown[];
    };

export type KeyWrite = Exclude<Write, { kind: "splice" }>;

export interface WriteInterceptor<W extends Write = Write> {
  /** Throws to refuse, or calls `proceed` with this write or another. It runs in a batch. */
  write(write: W, proceed: (write: W) => void): void;
}

/** Gives a clone's or a fork's version of a rule. */
export type Inherit = (rule: Rule<unknown>) => Rule<unknown>;

/** Gives a write to one key another meaning: that of a setter, a column, a table or a signal. */
export interface KeyHandler extends WriteInterceptor<KeyWrite> {
  /** The getter and the setter, if assigning to the key calls a setter. */
  readonly accessors?: readonly object[] | undefined;
  /** The handler for a clone or a fork, if it holds rules. */
  copy?(inherit: Inherit): KeyHandler;
}

/** Intercepts, untracked, the writes to a node and to all it owns that has no guard of its own. */
export interface Guard extends WriteInterceptor {
  /** Throws to fail a rule for its result. What it reads is a dependency of the rule. */
  result?(node: object, key: Key, value: unknown): void;
  /** What to save in place of a key that is more than its value, such as an unset placeholder. */
  marker?(node: object, key: Key): Marker | undefined;
  /** The guard for the node's counterpart in a clone or a fork. */
  copy(counterpart: object, original: object, following?: Following): Guard | undefined;
  /**
   * What is wrong under the node, for `check`, with paths that start at the node. Unless it is the
   * first to be checked, the guards above it have been asked already.
   */
  problems?(node: object, isFirst: boolean): [keys: readonly Key[], error: FlockError][];
}

/** How a fork's node stands to its original. It may be made long after the fork. */
export interface Following {
  /** Whether the fork has left a key as the original has it. */
  isFollowed(key: Key): boolean;
  /** When the fork was made. It recalls the values that were given to `Epoch.remember`. */
  readonly since: { recall<T>(thing: object, current: T): T };
}
