// Vue and Svelte edit the objects they are given: `v-model="row.qty"`, `bind:value={row.qty}`.
// A frozen snapshot would refuse that, and a live node never gets the new identity that tells a
// child to render. An editable copy reads as the snapshot and sends writes to the node. Once it has
// been edited it reads as the node does, so that `row.qty++` counts on from its own last write.

import { FlockError, type Key, type Path, snapshot, untracked } from "@flock-signals/core";
import { setOwn } from "@flock-signals/core/internal";
import { definitionAt, isAction, isNode } from "@flock-signals/core/nodes";
import {
  formatPath,
  keyIn,
  keysTo,
  parsePath,
  readPath,
  readStep,
} from "@flock-signals/core/paths";
import { computed, type ReadonlySignal } from "@preact/signals-core";
import { type Collection, CollectionCopy } from "./editable-collection.ts";
import {
  attempt,
  isContainer,
  ORIGIN,
  type Origin,
  originOf,
  type Tree,
  unwrap,
} from "./origins.ts";
import type { NoNode } from "./source.ts";
import { writableSourceAt, write } from "./write.ts";

const MUTATORS: ReadonlySet<unknown> = new Set(
  "copyWithin fill pop push reverse shift sort splice unshift".split(" "),
);

/** A dependency in a framework's own system of reactivity. */
export interface Dependency {
  track(): void;
  trigger(): void;
}

export interface Framework {
  /** Tells the views that hold on to an edited copy that its node has changed. */
  createDependency(): Dependency | undefined;
  /** Whether a key is the mark by which the framework knows that an object needs no wrapping. */
  isOwnMark?(key: string | symbol): boolean;
}

/** Where a value lies: below a node, in a rule's result if the value is not a node itself. */
interface Location {
  readonly holder: object;
  readonly keys: readonly Key[];
}

class Copy implements ProxyHandler<Tree>, Origin {
  readonly proxy: object;
  isEdited = false;
  private readonly values: Tree;

  constructor(
    private readonly copies: EditableCopies,
    public shown: Tree,
    readonly live: object,
    private readonly location: Location,
  ) {
    this.values = (Array.isArray(shown) ? [] : {}) as Tree;
    this.proxy = new Proxy(this.values, this);
    this.fill();
  }

  get(values: Tree, name: string | symbol): unknown {
    // A function, because Vue would wrap an object that is read through its own proxy.
    if (name === ORIGIN) return () => this;
    if (this.copies.framework.isOwnMark?.(name)) return this.proxy;
    if (!Array.isArray(values)) {
      const current = this.current();
      return name in current ? Reflect.get(current, name) : this.action(name);
    }
    if (!MUTATORS.has(name)) return Reflect.get(this.current(), name);
    return (...items: unknown[]) =>
      this.edit((node) =>
        Reflect.apply(node[name as Key] as () => unknown, node, items.map(unwrap)),
      );
  }

  has(_: Tree, name: string | symbol): boolean {
    return this.copies.framework.isOwnMark?.(name) || name in this.current();
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(this.current());
  }

  getOwnPropertyDescriptor(_: Tree, name: string | symbol): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.current(), name);
  }

  set(values: Tree, name: string | symbol, value: unknown): boolean {
    const isKey = typeof name === "string" && !(Array.isArray(values) && name === "length");
    this.edit((node) => (isKey ? write(node, [name], value) : Reflect.set(node, name, value)));
    return true;
  }

  deleteProperty(_: Tree, name: string | symbol): boolean {
    return this.edit((node) => delete node[name as Key]);
  }

  /** A snapshot has no actions, so they are called on the node. A render may call one that only reads. */
  private action(name: string | symbol): unknown {
    const live = this.live as Record<Key, (...args: unknown[]) => unknown>;
    if (typeof name !== "string" || !isNode(live)) return undefined;
    if (!isAction(untracked(() => definitionAt(live, name)))) return undefined;
    const look = (): unknown => untracked(() => attempt(() => snapshot(live)));
    return (...args: unknown[]) => {
      const before = look();
      try {
        return live[name]!(...args.map((arg) => originOf(arg)?.live ?? arg));
      } finally {
        if (look() !== before) this.edit(() => {});
      }
    };
  }

  private edit<T>(change: (node: Tree) => T): T {
    const { live, location } = this;
    if (!isNode(live)) {
      throw new FlockError("read-only", "this is a rule's result. Change its source instead.", {
        path: formatPath([...keysTo(location.holder), ...location.keys]),
      });
    }
    this.isEdited = true;
    try {
      return change(live as Tree);
    } finally {
      this.copies.noteEdit(live);
    }
  }

  private current(): Tree {
    this.copies.track(this.live);
    if (this.isEdited) untracked(() => this.catchUp());
    return this.values;
  }

  private catchUp(): void {
    const { live } = this;
    // The edit may have made a rule fail, and the next one must be able to correct that.
    const latest = (attempt(() => snapshot(live)) ?? snapshot(live, { errors: "record" })) as Tree;
    if (latest === this.shown) return;
    this.shown = latest;
    for (const name of Object.keys(this.values)) {
      if (!Object.hasOwn(latest, name)) delete this.values[name];
    }
    this.fill();
  }

  private fill(): void {
    const { values, shown, live } = this;
    const { holder, keys } = isNode(live) ? { holder: live, keys: [] } : this.location;
    if (Array.isArray(shown)) values.length = shown.length;
    for (const name of Object.keys(shown)) {
      let child = shown[name];
      // As in a Svelte store, a rule that fails keeps its last value.
      if (this.isEdited && child instanceof FlockError && Object.hasOwn(values, name)) continue;
      if (isContainer(child)) {
        const key = keyIn(shown, name);
        child = this.copies.of(child, readStep(live, key), { holder, keys: [...keys, key] });
      }
      setOwn(values, name, child);
    }
  }
}

/** The editable copies that one framework has been given. */
export class EditableCopies {
  /** The copy of each snapshot, so that unchanged branches keep their identity. */
  private readonly known = new WeakMap<object, Copy | CollectionCopy>();
  private readonly dependencies = new WeakMap<object, Dependency | undefined>();
  private readonly edited = new WeakSet<object>();

  constructor(readonly framework: Framework) {}

  /** Like `signalOf`, with editable copies in place of snapshots. */
  signalOf(node: object | NoNode, path: Path): ReadonlySignal<unknown> {
    const source = writableSourceAt(node, path);
    const keys = parsePath(path);
    return computed(() => {
      const shown = source.value;
      return node && isContainer(shown)
        ? untracked(() => this.of(shown, readPath(node, keys), { holder: node, keys }))
        : shown;
    });
  }

  /** `live` is the node, or the rule's result, that `shown` is a snapshot of. */
  of(shown: object, live: unknown, location: Location): unknown {
    const isCollection = shown instanceof Map || shown instanceof Set;
    if (shown === live || (isCollection && !isNode(live))) return shown;
    let copy = this.known.get(shown);
    if (!copy || copy.live !== live || (isCollection && copy.isEdited)) {
      copy = isCollection
        ? new CollectionCopy(shown, live as Collection, (part, node) =>
            isContainer(part) ? this.of(part, node, location) : part,
          )
        : new Copy(this, shown as Tree, live as object, location);
      this.known.set(shown, copy);
      // A view may be rendering now, when frameworks allow no change of state.
      if (this.edited.has(copy.live)) queueMicrotask(() => this.noteEdit(live as object));
    }
    return copy.proxy;
  }

  track(live: object): void {
    if (!this.dependencies.has(live))
      this.dependencies.set(live, this.framework.createDependency());
    this.dependencies.get(live)?.track();
  }

  noteEdit(node: object): void {
    this.edited.add(node);
    this.dependencies.get(node)?.trigger();
  }
}
