// What a config knows about one of its nodes. It stays with the node through moves and undo.

import { FlockError, type Key } from "@flock-signals/core";
import { Epoch, type Following, onRollback, ownGuard } from "@flock-signals/core/guards";
import { ABSENT, type Source, sourceOf } from "@flock-signals/core/internal";
import { definitionAt, isNode, ownerOf } from "@flock-signals/core/nodes";
import { commonType, type FieldType, typeOfDefinition } from "../field-type.ts";
import { locatedAt, type Provenance, writtenAt } from "../provenance.ts";
import type { Schema } from "../schema/standard-schema.ts";
import type { Tree } from "../trees.ts";

/** One thing that a field has held. Versions never change, so copies of a config share them. */
export interface Version {
  /** As it was given to the node, or `ABSENT` for a deletion. */
  readonly value: unknown;
  readonly type: FieldType;
  readonly provenance: Provenance;
  readonly previous?: Version | undefined;
  /** The definition of the section that a merge dropped to make way for this one. */
  readonly displaced?: Tree | undefined;
  /** The version that an undo took back, for a redo. */
  readonly undone?: Version | undefined;
  /** Whether it came while types were ignored, which excuses a rule's results too. */
  readonly isUnchecked?: boolean | undefined;
}

/** What is known of a key of a definition beyond its value. */
export type Note = Pick<Version, "type" | "previous" | "isUnchecked">;

/** Of all the settings on a node and above it, the one made last holds. */
export interface Setting {
  readonly on: boolean;
  readonly time: number;
}

export type Switch = "locked" | "frozen" | "allowsNewKeys" | "ignoresTypes";

export interface Retirement {
  readonly renamedTo?: string;
  readonly message?: string | undefined;
}

/** What holds for a node and all below it. */
export interface Policy extends Partial<Record<Switch, Setting | undefined>> {
  /** By the path from this node. */
  readonly retired?: ReadonlyMap<string, Retirement> | undefined;
  readonly schema?: Schema | undefined;
}

/** The definition that a node was made from. */
export interface Beginning {
  readonly tree: Tree;
  /** Of the definition that the tree is a part of. */
  readonly provenance: Provenance;
  /** Where the tree stands in a file. */
  readonly source?: Source | undefined;
  readonly notes?: ReadonlyMap<Key, Note> | undefined;
}

/** How an array has been changed in place. */
interface Edit {
  readonly provenance: Provenance;
  /** Items from this index on may have moved, so the beginning says nothing of them. */
  readonly movedFrom: number;
}

const NO_POLICY: Policy = {};

export class Section {
  policy: Policy = NO_POLICY;
  /** In a fork, the original's section, which speaks for the keys that the fork has left alone. */
  private original: Section | undefined;
  private following: Following | undefined;
  private ownEdit: Edit | undefined;
  /** Only for keys that have been written. The others are as they began. */
  private versions: Map<Key, Version> | undefined;
  private sharesVersions = false;
  private knownItemType: FieldType | undefined;

  constructor(readonly beginning: Beginning) {}

  /** The type that all of an array's items began with. */
  get itemType(): FieldType {
    this.knownItemType ??= commonType(this.beginning.tree as unknown as unknown[]);
    return this.knownItemType;
  }

  get edit(): Edit | undefined {
    return this.ownEdit ?? this.original?.edit;
  }

  /** Whether the node is a fork's, and so can change without a write of its own. */
  get isForked(): boolean {
    return this.following !== undefined;
  }

  /** A fork keeps the policy from when it was made, however late it first reads this node. */
  setPolicy(policy: Policy): void {
    Epoch.remember(this, this.policy);
    this.policy = policy;
  }

  versionAt(key: Key): Version | undefined {
    const written = this.versions?.get(key);
    const isMovedHere = this.ownEdit !== undefined && (key as number) >= this.ownEdit.movedFrom;
    if (this.original && (this.following!.isFollowed(key) || !(written || isMovedHere)))
      return this.original.versionAt(key);
    if (written) return written;
    const { tree, provenance, source, notes } = this.beginning;
    if (!Object.hasOwn(tree, key) || isMovedHere) return undefined;
    return {
      value: tree[key],
      type: typeOfDefinition(tree[key]),
      provenance: writtenAt(locatedAt(provenance, source?.location), sourceOf(tree, key)),
      ...notes?.get(key),
    };
  }

  /** The keys that have been written, deleted ones included. */
  get writtenKeys(): Key[] {
    return [...new Set([...(this.original?.writtenKeys ?? []), ...(this.versions?.keys() ?? [])])];
  }

  record(key: Key, version: Version | undefined): void {
    const before = this.versions?.get(key);
    this.store(key, version);
    onRollback(() => this.store(key, before));
  }

  /** Notes a change to an array. If items move, those from `movedFrom` on lose their past. */
  noteEdit(provenance: Provenance, movedFrom = Infinity): void {
    const before = this.ownEdit;
    this.ownEdit = { provenance, movedFrom: Math.min(movedFrom, before?.movedFrom ?? Infinity) };
    onRollback(() => {
      this.ownEdit = before;
    });
  }

  forgetItems(start: number, end: number): void {
    for (let index = start; index < end && this.versions?.size; index++) {
      if (this.versions.has(index)) this.record(index, undefined);
    }
  }

  copy(): Section {
    const copy = new Section(this.beginning);
    copy.policy = this.policy;
    copy.ownEdit = this.edit;
    if (this.original) {
      for (const key of this.writtenKeys) copy.store(key, this.versionAt(key));
    } else {
      copy.versions = this.versions;
      copy.sharesVersions = this.sharesVersions = true;
    }
    return copy;
  }

  fork(following: Following): Section {
    const fork = new Section(this.beginning);
    fork.policy = following.since.recall(this, this.policy);
    fork.original = this;
    fork.following = following;
    return fork;
  }

  private store(key: Key, version: Version | undefined): void {
    if (this.sharesVersions || !this.versions) this.versions = new Map(this.versions);
    this.sharesVersions = false;
    if (version) this.versions.set(key, version);
    else this.versions.delete(key);
  }
}

/**
 * The part of a node's guard that holds its section. Most rows are never written, and a section takes
 * more memory than a row, so a node holds only its beginning until there is more to know of it.
 */
export class SectionHolder {
  constructor(protected held: Section | Beginning) {}

  get policy(): Policy {
    return this.held instanceof Section ? this.held.policy : NO_POLICY;
  }

  /** The section, to be read and not changed. */
  peek(): Section {
    if (this.held instanceof Section) return this.held;
    // An array's section is kept, since it takes a pass over the items to find their type.
    return Array.isArray(this.held.tree) ? this.keep() : new Section(this.held);
  }

  /** The section that the node has from here on. */
  keep(): Section {
    if (!(this.held instanceof Section)) this.held = new Section(this.held);
    return this.held;
  }
}

/** A node that joined a config ready-made has no holder until it needs one. */
export function holderAt(node: object): SectionHolder | undefined {
  const guard = ownGuard(node);
  return guard instanceof SectionHolder ? guard : undefined;
}

/** A node's section, for reading. `sectionOf` gives one that may be changed. */
export function sectionAt(node: object): Section | undefined {
  return holderAt(node)?.peek();
}

/** The node and its owners that have a policy, nearest first, each with its distance. */
export function* policiesOver(node: object): Generator<[Policy, holder: object, distance: number]> {
  let distance = 0;
  for (let at: object | undefined = node; at; at = ownerOf(at), distance++) {
    const policy = holderAt(at)?.policy;
    if (policy) yield [policy, at, distance];
  }
}

export function settingOf(node: object, name: Switch): Setting | undefined {
  let latest: Setting | undefined;
  for (let at: object | undefined = node; at; at = ownerOf(at)) {
    const setting = holderAt(at)?.policy[name];
    if (setting && (!latest || setting.time > latest.time)) latest = setting;
  }
  return latest;
}

export function isOn(node: object, name: Switch): boolean {
  return settingOf(node, name)?.on ?? false;
}

/** Whether a value is a config, or a node in one. */
export function isConfig(value: unknown): value is object {
  return isNode(value) && !policiesOver(value).next().done;
}

export function expectConfig(value: unknown, caller: string): void {
  if (isConfig(value)) return;
  const reason = `${caller}() takes a config, or a section of one. Make one with config().`;
  throw new FlockError("bad-argument", reason);
}

export function has(node: object, key: Key): boolean {
  return definitionAt(node, key) !== ABSENT;
}
