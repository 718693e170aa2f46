import type { Signal } from "@preact/signals-core";
import { type FlockError, fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isElement, isTree } from "../base/plain.ts";
import { DataSignal } from "../reactive/adapter.ts";
import { running } from "../reactive/cell.ts";
import { track } from "../reactive/markers.ts";
import { focus } from "./copy-context.ts";
import type { Entry } from "./entry.ts";
import type { Guard } from "./guard.ts";
import type { Departure } from "./recording.ts";
import { derivedCell, type RuleCell } from "./rule-cell.ts";
import type { Template } from "./template.ts";
import type { Change } from "./write.ts";

/** The property under which a node's proxy gives its state. */
export const STATE: unique symbol = Symbol();

/** How a node stands to its `parent`. Unless it is owned, only its rules still look there. */
export const ROOT = 0;
export const OWNED = 1;
/** Taken out by the write in progress, which may yet store it again. */
export const LEAVING = 2;
export const RELEASED = 3;
export type Ownership = typeof ROOT | typeof OWNED | typeof LEAVING | typeof RELEASED;

const REMEMBERED_QUESTIONS = 64;

/** Stands for the names that a node's rules have found further out, without a signal for each. */
export interface OuterNames {
  /** The node has a new key or, without one, may have new ancestors. */
  review(state: NodeState, addedKey?: Key): void;
}

/** What most nodes never need, kept apart so that a row stays small. */
export class Extras {
  /** Changes when a key comes or goes. */
  shape: Signal<number> | undefined;
  /** Changes with any write to an object that has had a snapshot taken. */
  content: Signal<number> | undefined;
  /** Changes when the node gets another owner. */
  owner: Signal<number> | undefined;
  /** The nodes that may hold this one without owning it. */
  links: Set<WeakRef<NodeState>> | undefined;
  reference: WeakRef<NodeState> | undefined;
  questions: Map<Key, RuleCell> | undefined;
  snapshot: RuleCell | undefined;
  snapshotWithErrors: RuleCell | undefined;
  guard: Guard | undefined;
  template: Template | undefined;
  identity: number | undefined;
  declare previous: RuleCell | undefined;
  /** The same for formulas, where a key called `previous` comes first. `outerNames` clears it. */
  declare previousByName: RuleCell | undefined;
  /** The journal's observers of this node. It is never empty. */
  declare observers: Set<unknown> | undefined;
  /** The cells that a model watches on its own account, because they are costly to check. */
  declare warmCells: { release(): void } | undefined;
  /** Makes each write to a model that has a router. */
  declare aroundWrite: ((write: () => void) => void) | undefined;
}

/** Where a node is. A model's nodes store this, and a fork's work it out when asked. */
export interface Position {
  parent: NodeState | undefined;
  /** The key in `parent`. Rows move without being told, so ask `parent.keyOf`. */
  key: Key | undefined;
  ownership: Ownership;
}

export interface NodeState extends Position {}

/**
 * What stands behind a node's proxy. Keys are strings in an object and numbers in an array.
 * Every method that reads is tracked, unless it is called `peek...`.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: so that a subclass may use accessors
export abstract class NodeState {
  declare proxy: object;
  declare extras: Extras | undefined;
  /** The identity of the object that an array's row was built from, or a copy's note of its source. */
  declare origin: number | object;
  declare outerNames: OuterNames | undefined;

  constructor(parent: NodeState | undefined, key: Key | undefined) {
    this.proxy = this;
    this.parent = parent;
    this.key = key;
    this.ownership = parent ? OWNED : ROOT;
    this.extras = undefined;
    this.origin = 0;
    this.outerNames = undefined;
  }

  /** The value of a key, or `ABSENT`. */
  abstract read(key: Key): unknown;
  abstract entry(key: Key): Entry;
  abstract has(key: Key): boolean;
  abstract keys(withActions?: boolean): Key[];
  abstract peek(key: Key): Entry;
  /** Visits each stored node and each cell made so far. */
  abstract peekChildren(visit: (child: NodeState | RuleCell, key: Key) => void): void;
  /** Stores an entry, or removes the key for `ABSENT`. Only `commit` calls this. */
  abstract put(key: Key, entry: Entry): void;

  /** The commonest write, done directly: one plain primitive over another. Says if it was that. */
  overwrite?(key: Key, value: unknown): boolean;

  /** In a fork, whether a key still follows the original, so that even an equal value is news. */
  follows?(key: Key): boolean;

  /** In a fork, whether an array still takes its length from the original. */
  followsLength?(): boolean;

  /** In a fork, how a change that is about to be made stops the node from following, if it does. */
  departure?(change: Change): Departure | undefined;

  /** In a fork, the keys at which a write to the original has hidden the fork's edits. */
  conflicts?(): [Key, FlockError][];

  /** In a fork, tracks where the original node is, while this one follows it. */
  trackOriginal?(): void;

  /** Libraries such as Vue wrap every untagged object that they reach through a proxy of theirs. */
  get [Symbol.toStringTag](): string {
    return "";
  }

  /** Whether the node is the result of a rule, and so cannot be written. */
  get isView(): boolean {
    return false;
  }

  /** Like `has`, but cheaper where it does not matter that other keys' coming counts too. */
  lists(key: Key): boolean {
    return this.has(key);
  }

  keyOf(child: NodeState | RuleCell): Key {
    return child.key!;
  }

  more(): Extras {
    this.extras ??= new Extras();
    return this.extras;
  }

  trackMarker(name: "shape" | "content" | "owner"): void {
    const extras = this.more();
    extras[name] ??= new DataSignal(0, this);
    track(extras[name]);
  }

  /**
   * Depends on the answer to a question, not on all that went into it. The node keeps only a few
   * recent questions, so asking about any number of keys leaves nothing behind.
   */
  ask<T>(id: Key, question: () => T): T {
    if (!running) return derivedCell(question, this).read() as T;
    const extras = this.more();
    extras.questions ??= new Map();
    let answer = extras.questions.get(id);
    if (!answer) {
      if (extras.questions.size >= REMEMBERED_QUESTIONS) extras.questions.clear();
      answer = derivedCell(question, this);
      extras.questions.set(id, answer);
    }
    return answer.read() as T;
  }
}

/** The state of an array. */
export abstract class ListState extends NodeState {
  abstract size(): number;
  abstract peekSize(): number;
  /** Replaces a range. Only `commit` calls this. */
  abstract splice(start: number, count: number, entries: readonly Entry[]): void;

  /** Like `read`, for a pass over the array, which may depend on all of it at once. */
  scan(index: number, _toTheEnd?: boolean): unknown {
    return this.read(index);
  }
}

/** The state behind a value, if the value is a node. */
export function stateOf(value: unknown): NodeState | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const state = (value as { [STATE]?: NodeState })[STATE];
  // Another library's proxy over a node counts as the node. An object that inherits from one does not.
  return state && state.proxy !== value && stateOf(Object.getPrototypeOf(value))
    ? undefined
    : state;
}

/** An array or a plain object that is not a node yet, and is no React element. */
export function isRawTree(value: unknown): value is Record<Key, unknown> {
  return isTree(value) && !stateOf(value) && !isElement(value);
}

/** The state behind a function's `node` argument. */
export function expectNode(node: unknown): NodeState {
  return focus(
    stateOf(node) ?? fail("bad-argument", "", "expected a node. Make one with flock()."),
  );
}
