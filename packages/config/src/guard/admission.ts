// Checks a value that is about to enter a config, and turns its declarations into data and rules.

import { type ErrorCode, flock, type Key } from "@flock-signals/core";
import {
  ABSENT,
  isTree,
  Marker,
  nearest,
  setOwn,
  setSource,
  sourceOf,
} from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath, keysTo } from "@flock-signals/core/paths";
import { definedContents, isLiveCollection } from "@flock-signals/core/stores";
import { isColumn, tableInfo, withRows } from "@flock-signals/core/tables";
import { Declaration } from "../declarations.ts";
import {
  dataIn,
  type FieldType,
  fits,
  mismatch,
  misspeltType,
  typeNamed,
  typeOfDefinition,
} from "../field-type.ts";
import { blame, currentProvenance, locatedAt, type Provenance } from "../provenance.ts";
import { describedType } from "../schema/schema.ts";
import { isFillingDefaults } from "../schema/validation.ts";
import {
  Ancestors,
  checkDepth,
  childKeys,
  definedAt,
  emptyLike,
  isBranch,
  isCalculated,
  isMap,
  isMarked,
  sweptValues,
  type Tree,
  withoutColumns,
} from "../trees.ts";
import { typeFor } from "./field-types.ts";
import { hasRetiredKeys, isIgnored } from "./retirement.ts";
import { has, isOn, type Note, type Policy, sectionAt } from "./section.ts";
import { aliasRule, markerOf, requiredRule } from "./special-rules.ts";
import { completedRow, completedRows } from "./table-rows.ts";

/** What the node made from an admitted tree is to know, besides its values. */
export interface Legacy {
  readonly notes: Map<Key, Note>;
  readonly policy: Policy | undefined;
}

export const legacies: WeakMap<object, Legacy> = new WeakMap();

interface Admitted {
  /** What to give to core. */
  readonly value: unknown;
  /** The field's type from now on. Left out, it is the value's. */
  readonly type: FieldType | undefined;
}

/** Why a locked node cannot gain or lose a key, if it cannot. A schema's keys may come and go. */
export function lockedAgainst(
  node: object,
  key: Key,
  change: "add" | "remove",
): string | undefined {
  if (
    Array.isArray(node) ||
    isLiveCollection(node) ||
    !isOn(node, "locked") ||
    describedType(node, [key])
  )
    return undefined;
  if (isFillingDefaults()) return undefined;
  const guess = change === "add" && nearest(`${key}`, Object.keys(node));
  const cure = guess ? `Did you mean "${guess}"?` : `Use unlocked() to ${change} it.`;
  return `cannot ${change} a key, as the config is locked. ${cure}`;
}

export class Admission {
  private readonly keys: Key[] = [];
  private readonly ancestors = new Ancestors();
  private provenance: Provenance = currentProvenance();
  private readonly screens: boolean;

  /** `holder` is the node being written, or nothing for a new config. */
  constructor(
    private readonly holder: object | undefined,
    private readonly checksTypes: boolean,
  ) {
    this.screens = holder !== undefined && hasRetiredKeys(holder);
  }

  /** Admits the value of one key of the holder, which held `old`. */
  field(key: Key, given: unknown, type: FieldType | undefined, old?: unknown): Admitted {
    this.keys.push(key);
    const columns = tableInfo(this.holder)?.columns;
    const value = columns ? completedRow(given, columns) : completedRows(given, old);
    const admitted = this.value(value, type, old, false);
    this.keys.pop();
    return admitted;
  }

  /** Copies a tree. Where it takes the place of a section, its keys continue that one's fields. */
  tree(given: Tree, old?: Tree, isFresh = false): Tree {
    const copy = (): Tree => this.copy(given, old, isFresh);
    return this.ancestors.within(given, () => this.path(), copy);
  }

  private copy(given: Tree, old: Tree | undefined, isFresh: boolean): Tree {
    checkDepth(this.keys.length, () => this.path());
    const whole = this.provenance;
    const tree = emptyLike(given);
    const notes = new Map<Key, Note>();
    for (const key of childKeys(given)) {
      const source = sourceOf(given, key);
      this.provenance = locatedAt(whole, source?.location);
      this.keys.push(key);
      const child = this.child(given, key);
      if (child !== ABSENT) {
        const isKept = old !== undefined && has(old, key);
        if (old && !isKept) this.checkLock(old, key, "add");
        const kept = isKept && !isFresh ? typeFor(old, key, child) : undefined;
        const { value, type } = this.value(child, kept, isKept && definedAt(old, key), isFresh);
        const previous = old && sectionAt(old)?.versionAt(key);
        if (type || previous) {
          const isUnchecked = !this.checksTypes;
          notes.set(key, { type: type ?? typeOfDefinition(value), previous, isUnchecked });
        }
        setOwn(tree, key, value);
        if (source) setSource(tree, key, source);
      }
      this.keys.pop();
    }
    this.provenance = whole;
    for (const key of old ? childKeys(old) : []) {
      this.keys.push(key);
      const isLost = !Object.hasOwn(tree, key) && !isColumn(definedAt(old!, key));
      if (isLost) this.checkLock(old!, key, "remove");
      this.keys.pop();
    }
    if (old || notes.size > 0) legacies.set(tree, { notes, policy: old && sectionAt(old)?.policy });
    return tree;
  }

  /** What a tree has at a key, or `ABSENT` if that is to be left out. */
  private child(given: Tree, key: Key): unknown {
    const descriptor = isNode(given) ? undefined : Object.getOwnPropertyDescriptor(given, key);
    if (descriptor?.set && !descriptor.get) this.refuse("bad-argument", "a setter needs a getter.");
    const child = definedAt(given, key);
    if (isMarked(child, "remove") && !Array.isArray(given)) return ABSENT;
    const isRetired = this.screens && isIgnored(this.holder!, this.keys, child, this.provenance);
    return isRetired ? ABSENT : child;
  }

  private value(
    given: unknown,
    type: FieldType | undefined,
    old: unknown,
    isFresh: boolean,
  ): Admitted {
    if (given instanceof Declaration) {
      return this.value(given.initial, this.redeclared(type, given.type), old, isFresh);
    }
    if (definedContents(given)) return this.value(flock(given as object), type, old, isFresh);
    if (given instanceof Marker) return this.marked(given, type, old);
    const rows = withoutColumns(given);
    if (!Object.is(rows, given)) {
      const admitted = this.value(completedRows(rows, given), type, old, isFresh);
      return { ...admitted, value: withRows(given, admitted.value) };
    }
    if (isCalculated(given)) {
      const marker = markerOf(given);
      if (marker?.tag !== "required") return { value: given, type };
      return { value: given, type: this.redeclared(type, this.declaredBy(marker)) };
    }
    const data = dataIn(given);
    if ((data === null || data === undefined) && type?.declared === "required") {
      return { value: requiredRule(type.name), type };
    }
    if (type && this.checksTypes && !fits(type, data))
      this.refuse("type-mismatch", mismatch(type, data));
    if (!isTree(given) || given === old) return { value: given, type };
    const continues = type?.name === "object" && isMap(given) && isBranch(old) && isMap(old);
    if (!isNode(given))
      return { value: this.tree(given, continues ? old : undefined, isFresh), type };
    // A node is stored as it is, so it is only checked.
    if (continues) this.tree(given, old, isFresh);
    return { value: given, type };
  }

  private marked(marker: Marker, type: FieldType | undefined, old: unknown): Admitted {
    switch (marker.tag) {
      case "replace":
        return this.value(marker.value, type, old, true);
      case "alias":
        return { value: this.alias(marker.value as string), type };
      case "placeholder":
      case "required":
        return this.value(null, this.redeclared(type, this.declaredBy(marker)), old, false);
      case "sweep":
        checkDepth(this.keys.length, () => this.path());
        for (const value of type ? sweptValues(marker) : [])
          this.value(value, type, undefined, false);
        return { value: marker, type };
      default:
        return this.refuse("bad-argument", `!${marker.tag} cannot stand here. Leave the item out.`);
    }
  }

  private alias(path: string): object {
    try {
      return aliasRule(path);
    } catch {
      this.refuse("syntax", `an alias takes a path such as a.b[0], and not "${path}".`);
    }
  }

  private declaredBy({ tag, value }: Marker): FieldType {
    const name = typeNamed(value);
    const guess = misspeltType(name);
    if (guess) this.refuse("bad-argument", `there is no type "${name}". Did you mean "${guess}"?`);
    return tag === "required"
      ? { name, declared: "required" }
      : { name, declared: "placeholder", nullable: true };
  }

  /** A declaration may narrow a field's type, but not change it. */
  private redeclared(type: FieldType | undefined, declared: FieldType): FieldType {
    if (!type || type.name === "any" || !this.checksTypes) return declared;
    const names = [type.name, declared.name];
    const agrees = new Set(names.map((it) => (it === "integer" ? "number" : it))).size === 1;
    if (!agrees && declared.name !== "any") {
      this.refuse("type-mismatch", `expected ${type.name}, but got a field of ${declared.name}.`);
    }
    const name = names.includes("integer") ? "integer" : type.name;
    const stays = type.declared !== undefined && declared.declared === "value";
    return { ...declared, ...(stays && type), name, ...(type.values && { values: type.values }) };
  }

  private checkLock(old: Tree, key: Key, change: "add" | "remove"): void {
    const reason = lockedAgainst(old, key, change);
    if (reason) this.refuse("locked", reason);
  }

  private path(): string {
    return formatPath([...(this.holder ? keysTo(this.holder) : []), ...this.keys]);
  }

  private refuse(code: ErrorCode, reason: string): never {
    throw blame(code, this.path(), reason, this.provenance);
  }
}
