import type { Signal } from "@preact/signals-core";
import type { FlockError } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isElement, isTree } from "../base/plain.ts";
import { currentReader, DataSignal } from "../reactive/adapter.ts";
import type { Cell } from "../reactive/cell.ts";
import { track } from "../reactive/markers.ts";
import { Directory } from "./directory.ts";
import type { Guard, Inherit, KeyWrite, WriteInterceptor } from "./interceptors.ts";
import type { KeyIndex } from "./key-index.ts";
import { ABSENT, type Entry, Storage } from "./storage.ts";

/** The property under which a node's proxy gives its state. */
export const STATE: unique symbol = Symbol();

/** How a node stands to its `parent`. Unless it is owned, only its rules still look there. */
export const ROOT = 0;
export const OWNED = 1;
/** Taken out by the write in progress, which may yet store it again. */
export const LEAVING = 2;
export const RELEASED = 3;
export type Ownership = typeof ROOT | typeof OWNED | typeof LEAVING | typeof RELEASED;

/** Where a node is. A model's nodes store this, and a fork's work it out when asked. */
export interface Position {
  parent: NodeState | undefined;
  /** The key in `parent`. Rows move without being told, so ask `parent.keyOf`. */
  key: Key | undefined;
  ownership: Ownership;
}

/** One write, with what it takes to reverse it. */
export interface Change {
  /** A `set` has one entry on each side; a `signal` has the values of an adopted signal. */
  readonly kind: "set" | "splice" | "signal";
  readonly state: NodeState;
  /** For a splice, the index at which it starts. */
  readonly key: Key;
  readonly before: readonly Entry[];
  readonly after: readonly Entry[];
}

/** A node that existed before the write that stores it in `holder`. */
export type Arrival = readonly [holder: NodeState, key: Key, node: NodeState];

/** The work of turning definitions into entries, for one write or one new model. */
export interface Build {
  /** The node that is being written. */
  readonly target: NodeState | undefined;
  /** The definitions that are being read, outermost first. */
  readonly ancestors: object[];
  readonly arrivals: Arrival[];
}

/** A node's kind: plain, a table, a class's instance or a live collection. It shapes what is stored. */
export interface Template extends Partial<WriteInterceptor<KeyWrite>> {
  /** An empty node of this kind. This is where a node's storage is chosen. */
  createNode(isList: boolean, parent?: NodeState, key?: Key): NodeState;
  createProxy(state: NodeState): object;
  /** Turns a definition into an entry. It changes nothing that exists, so it may fail at any point. */
  entry(value: unknown, holder: NodeState, key: Key, build: Build): Entry;
  /** The template for a clone or a fork. */
  copy(inherit: Inherit): Template;

  /** Adapts an existing node that the holder has come to own or link, as part of the same change. */
  receive?(holder: NodeState, node: NodeState): void;
  /** Whether a node still has what `receive` gave it. In a fork, the original may have changed that. */
  matches?(node: NodeState): boolean;
  /** Puts an object's keys in the order in which this kind lists them. */
  orderKeys?(state: NodeState, keys: Key[]): Key[];
  /** An instance's prototype. */
  readonly prototype?: object;
  /** What a ruleset holds for a node that is not to be restored as a plain one. */
  withRules?(rules: object | undefined): object;
  /** The slot of a live collection that a step of a path means. */
  slotAtStep?(state: NodeState, step: Key): string;
}

/** Undoing a fork's write takes more than the old entries: the fork must follow its original again. */
export interface Divergence {
  afterUndo(): void;
  /** Makes up for what the fork has taken over from its original since the undo. */
  beforeRedo?(): void;
}

/** What only the nodes of a fork have. */
export interface Follower {
  readonly original?: NodeState;
  /** Whether a key still follows the original, so that even writing an equal value is a change. */
  follows?(key: Key): boolean;
  /** Whether an array still takes its length from the original. */
  followsLength?(): boolean;
  /** How a change that is about to be made stops the node from following, if it does. */
  divergence?(change: Change): Divergence | undefined;
  /** The keys at which a write to the original has hidden the fork's edits. */
  conflicts?(): [Key, FlockError][];
  /** Tracks where the original node is, while this one follows it. */
  trackOriginal?(): void;
}

/** Stands for the names that a node's rules have found further out, without a signal for each. */
export interface OuterNames {
  /** The node has a new key or, without one, may have new ancestors. */
  revalidate(state: NodeState, addedKey?: Key): void;
}

export interface SnapshotListener {
  /** A value goes into a snapshot of a node of the model. */
  onValue(state: NodeState, key: Key, value: unknown): void;
  /** The model shows a node that it may not own. */
  onNode(state: NodeState): void;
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
  /** How this node appears among the `links` of others. */
  weakRef: WeakRef<NodeState> | undefined;
  queries: Map<Key, Cell> | undefined;
  snapshot: Cell | undefined;
  snapshotWithErrors: Cell | undefined;
  /** The number that all of the node's snapshots carry. */
  snapshotId: number | undefined;
  guard: Guard | undefined;
  /** The node's histories and patch listeners. The set is never empty. */
  observers: Set<object> | undefined;
  keyIndex: KeyIndex | undefined;
  directory: Directory | undefined;
  /** Gives the row before this one. */
  declare previous: Cell | undefined;
  /** The same for formulas, where a key called `previous` comes first. `outerNames` clears it. */
  declare previousByName: Cell | undefined;
  /** The cells that a model watches on its own account, because they are costly to check. */
  declare warmCells: { release(): void } | undefined;
  /** Set on the root of a model that a binding may write back to. */
  declare snapshotListener: SnapshotListener | undefined;
}

export interface NodeState extends Position, Follower {}

/** What stands behind a node's proxy. Each subclass stores its values in its own way. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: so that a subclass may use accessors
export abstract class NodeState extends Storage {
  declare template: Template;
  declare proxy: object;
  declare extras: Extras | undefined;
  /** The number of the object that an array's row was built from, or 0. Copies of the row keep it. */
  declare rowId: number;
  /** In a clone or a fork, which node this one is a copy of. */
  declare copiedFrom: object | undefined;
  declare outerNames: OuterNames | undefined;

  constructor(template: Template, parent: NodeState | undefined, key: Key | undefined) {
    super();
    this.template = template;
    this.parent = parent;
    this.key = key;
    this.ownership = parent ? OWNED : ROOT;
    this.extras = undefined;
    this.rowId = 0;
    this.copiedFrom = undefined;
    this.outerNames = undefined;
    this.proxy = template.createProxy(this);
  }

  /** Libraries such as Vue wrap every untagged object that they reach through a proxy of theirs. */
  get [Symbol.toStringTag](): string {
    return "";
  }

  /** Whether the node is the result of a rule, and so cannot be written. */
  get isView(): boolean {
    return false;
  }

  /** The key of a node that this one owns, or of one of its cells. */
  keyOf(child: Keyed): Key {
    return child.key!;
  }

  /** All keys under which this node holds another, as its owner or as a link. */
  keysOf(child: NodeState): Key[] {
    const extras = this.ensureExtras();
    if (!extras.directory) {
      const directory = new Directory();
      this.peekChildren((node, key) => directory.replace(key, ABSENT, node));
      extras.directory = directory;
    }
    return extras.directory.keysOf(child);
  }

  peekChildren(visit: (child: NodeState, key: Key) => void): void {
    this.peekEntries((entry, key) => entry instanceof NodeState && visit(entry, key));
  }

  ensureExtras(): Extras {
    this.extras ??= new Extras();
    return this.extras;
  }

  trackMarker(name: "shape" | "content" | "owner"): void {
    // With no reader to tell, a walk over a long table need not leave a marker in every row.
    if (!this.extras?.[name] && !currentReader()) return;
    const extras = this.ensureExtras();
    extras[name] ??= new DataSignal(0, this);
    track(extras[name]);
  }
}

/** A node or a cell, as its holder knows it. */
export interface Keyed {
  key: Key | undefined;
}

/** The state of an array. */
export abstract class ListState extends NodeState {
  abstract size(): number;
  abstract peekSize(): number;
  /** Replaces a range. Call it in a batch. */
  abstract splice(start: number, count: number, entries: readonly Entry[]): void;
  /** Says how many items `initialize` is about to be given. */
  reserve?(size: number): void;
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
