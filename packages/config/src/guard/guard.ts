// The guard of a config's nodes. Core calls it before every write, whatever the route.

import { FlockError, type Key, transaction, untracked } from "@flock-signals/core";
import {
  type Following,
  type Guard,
  onRollback,
  ownGuard,
  setGuard,
  type Write,
} from "@flock-signals/core/guards";
import {
  ABSENT,
  isTree,
  Marker,
  type Source,
  setOwn,
  sourceOf,
} from "@flock-signals/core/internal";
import {
  definitionAt,
  handlesWrites,
  isAction,
  isNode,
  isView,
  ownerOf,
} from "@flock-signals/core/nodes";
import { pathTo } from "@flock-signals/core/paths";
import { originalRule } from "@flock-signals/core/rules";
import { Declaration } from "../declarations.ts";
import { ANY, fits, mismatch, typeOfDefinition } from "../field-type.ts";
import {
  ASSIGNMENT,
  blame,
  currentProvenance,
  DEFAULT,
  locatedAt,
  type Provenance,
} from "../provenance.ts";
import { schemasOver } from "../schema/schema.ts";
import {
  checkResult,
  excuseOldIssues,
  fillDefaults,
  problemsUnder,
  validateOnCommit,
} from "../schema/validation.ts";
import {
  childKeys,
  emptyLike,
  isBranch,
  isCalculated,
  isMap,
  isMarked,
  type Tree,
  withoutColumns,
} from "../trees.ts";
import { Admission, legacies, lockedAgainst } from "./admission.ts";
import { declaredDefinitionFrom } from "./definitions.ts";
import { typeAt, typeFor } from "./field-types.ts";
import { isIgnored } from "./retirement.ts";
import {
  type Beginning,
  holderAt,
  isOn,
  type Note,
  type Policy,
  Section,
  SectionHolder,
  type Switch,
  sectionAt,
  settingOf,
  type Version,
} from "./section.ts";
import { followAliases, markerOf } from "./special-rules.ts";

type Proceed = (write: Write) => void;
type WriteOf<Kind> = Extract<Write, { kind: Kind }>;

const SWITCHES: readonly Switch[] = ["locked", "frozen", "allowsNewKeys", "ignoresTypes"];

function install(node: object, held: Section | Beginning): SectionHolder {
  const guard = new ConfigGuard(held);
  setGuard(node, guard);
  return guard;
}

/** Gives guards to the nodes that core has just made from an admitted value. */
export function protect(
  node: unknown,
  value: unknown,
  provenance: Provenance,
  source?: Source,
): void {
  const tree = withoutColumns(value);
  if (!isNode(node) || !isTree(tree) || isNode(tree)) return;
  const legacy = legacies.get(tree);
  const holder = install(node, { tree, provenance, source, notes: legacy?.notes });
  if (legacy?.policy) holder.keep().policy = { ...legacy.policy, frozen: undefined };
  const { schema } = holder.policy;
  if (schema) validateOnCommit({ root: node, schema });
  const located = locatedAt(provenance, source?.location);
  for (const key of childKeys(tree)) {
    if (isTree(withoutColumns(tree[key])))
      protect(definitionAt(node, key), tree[key], located, sourceOf(tree, key));
  }
}

/** A section for a node that was not made from a definition. It begins as it is now. */
function sectionLike(node: object): Section {
  const tree = emptyLike(node);
  const notes = new Map<Key, Note>();
  for (const key of childKeys(node)) {
    setOwn(tree, key, definitionAt(node, key));
    const marker = markerOf(tree[key]);
    if (marker?.tag === "required")
      notes.set(key, { type: { name: marker.value, declared: "required" } });
  }
  return new Section({ tree, provenance: DEFAULT, notes });
}

/** A node's section, for changing. */
export function sectionOf(node: object): Section {
  const make = (): SectionHolder => install(node, sectionLike(node));
  return (holderAt(node) ?? untracked(make)).keep();
}

export function amendPolicy(node: object, changes: Policy): void {
  const section = sectionOf(node);
  const before = section.policy;
  section.setPolicy({ ...before, ...changes });
  onRollback(() => section.setPolicy(before));
}

function checkLock(node: object, key: Key, change: "add" | "remove"): void {
  const reason = lockedAgainst(node, key, change);
  if (reason) throw blame("locked", pathTo(node, key), reason);
}

function record(node: object, key: Key, version: Version): void {
  const section = sectionOf(node);
  section.record(key, { ...version, previous: section.versionAt(key) });
  if (Array.isArray(node)) section.noteEdit(version.provenance);
}

/** A section that a merge is about to drop, as it is now. A watched file may bring it back. */
function displacedBy(provenance: Provenance, old: unknown): Tree | undefined {
  const isKept = provenance !== ASSIGNMENT && isBranch(old) && isMap(old);
  return isKept ? declaredDefinitionFrom(old) : undefined;
}

function isVersionOf({ value }: Version, definition: unknown): boolean {
  if (Object.is(value, definition)) return true;
  if (isNode(definition)) return sectionAt(definition)?.beginning.tree === withoutColumns(value);
  const areRules = typeof value === "function" && typeof definition === "function";
  return areRules && originalRule(value) === originalRule(definition);
}

/** The version, before or after the present one, that held a definition. */
function versionFor(present: Version | undefined, definition: unknown): Version | undefined {
  if (present?.undone && isVersionOf(present.undone, definition)) return present.undone;
  let version = present?.previous;
  while (version && !isVersionOf(version, definition)) version = version.previous;
  return version && present!.value !== ABSENT ? { ...version, undone: present } : version;
}

/** Undo and redo bring a value back with the type and the origin that it had. */
function restore(write: WriteOf<"set">, proceed: Proceed): void {
  const { node, key, value } = write;
  const old = definitionAt(node, key);
  const type = typeAt(node, key);
  if (old === ABSENT) checkLock(node, key, "add");
  else if (isNode(value) && !Array.isArray(node))
    new Admission(node, false).field(key, value, type, old);
  proceed(write);
  const section = sectionOf(node);
  const version = versionFor(section.versionAt(key), value);
  if (version) section.record(key, version);
  else record(node, key, { value, type: type ?? typeOfDefinition(value), provenance: ASSIGNMENT });
}

/** A rule or a declaration takes an alias's place. Anything else goes to the field that it names. */
export function replacesAlias(value: unknown): boolean {
  const isMarker = value instanceof Marker && value.tag !== "sweep" && value.tag !== "replace";
  return isMarker || isCalculated(value) || value instanceof Declaration;
}

function set(write: WriteOf<"set">, proceed: Proceed): void {
  const { node, key, value: given } = write;
  const provenance = currentProvenance();
  if (isIgnored(node, [key], given, provenance)) return;
  const old = definitionAt(node, key);
  if (handlesWrites(old)) {
    // The writes that a setter makes are checked in their turn, and stand or fall together.
    transaction(node, () => proceed(write));
    return;
  }
  if (markerOf(old)?.tag === "alias" && !replacesAlias(given)) {
    setOwn(...followAliases(node, key), given);
    return;
  }
  if (old === ABSENT) checkLock(node, key, "add");
  const isUnchecked = isOn(node, "ignoresTypes");
  const admission = new Admission(node, !isUnchecked);
  // Rows need not be alike, so one does not continue the fields of the one that it replaces.
  const continued = Array.isArray(node) ? undefined : old;
  const { value, type } = admission.field(key, given, typeFor(node, key, given), continued);
  const displaced = displacedBy(provenance, continued);
  proceed({ ...write, value });
  protect(definitionAt(node, key), value, provenance);
  if (provenance === ASSIGNMENT && Object.is(old, given)) return;
  record(node, key, {
    value,
    type: type ?? typeOfDefinition(value),
    provenance,
    isUnchecked,
    displaced,
  });
}

function remove(write: WriteOf<"delete">, proceed: Proceed): void {
  const { node, key } = write;
  const old = definitionAt(node, key);
  if (old === ABSENT) return;
  checkLock(node, key, "remove");
  const provenance = currentProvenance();
  const displaced = displacedBy(provenance, old);
  proceed(write);
  record(node, key, { value: ABSENT, type: ANY, provenance, displaced });
}

function splice(write: WriteOf<"splice">, proceed: Proceed): void {
  const { node, start, count, values: given } = write;
  const section = sectionOf(node);
  const provenance = currentProvenance();
  const admission = new Admission(node, !isOn(node, "ignoresTypes"));
  const { length } = node as unknown[];
  const type = typeAt(node, length);
  const values = given.map((value, i) => admission.field(start + i, value, type).value);
  proceed({ ...write, values });
  values.forEach((value, i) => {
    if (isTree(value) && !isNode(value)) protect(definitionAt(node, start + i), value, provenance);
  });
  if (count === 0 && values.length === 0) return;
  section.forgetItems(start, length);
  section.noteEdit(provenance, start);
}

function apply(write: Write, proceed: Proceed): void {
  if (write.kind === "splice") splice(write, proceed);
  else if (write.kind === "delete") remove(write, proceed);
  else if (write.restores) restore(write, proceed);
  else if (isMarked(write.value, "remove")) remove({ ...write, kind: "delete" }, proceed);
  else set(write, proceed);
}

function refuseFrozen(write: Write): never {
  const { node } = write;
  const isForGood = settingOf(node, "frozen")!.time === Infinity;
  const cure = isForGood ? "config() gives a copy that can." : "Call defrost() first.";
  const path = pathTo(node, write.kind === "splice" ? undefined : write.key);
  throw blame("frozen", path, `the config is frozen, and cannot change. ${cure}`);
}

class ConfigGuard extends SectionHolder implements Guard {
  write(write: Write, proceed: Proceed): void {
    const { node } = write;
    if (isOn(node, "frozen")) refuseFrozen(write);
    sectionOf(node);
    const schemas = schemasOver(node);
    // A new section may take over the schema of the one that it replaces.
    const addsSection =
      write.kind === "set" && (isMap(write.value) || write.value instanceof Marker);
    if (schemas.length === 0 && !addsSection) {
      apply(write, proceed);
      return;
    }
    transaction(node, () => {
      for (const scope of schemas) excuseOldIssues(scope, write);
      apply(write, proceed);
      for (const scope of schemas) {
        if (addsSection && !write.restores) fillDefaults(scope);
        validateOnCommit(scope);
      }
    });
  }

  result(node: object, key: Key, value: unknown): void {
    if (isView(node) || value instanceof Marker) return;
    if (typeof value === "function" && untracked(() => isAction(definitionAt(node, key)))) return;
    const type = untracked(() => typeAt(node, key));
    const isExcused = (): boolean =>
      isOn(node, "ignoresTypes") || sectionAt(node)?.versionAt(key)?.isUnchecked === true;
    if (type && !fits(type, value) && !isExcused()) {
      const reason = `the rule's result does not suit its field: ${mismatch(type, value)}`;
      const { location } = sectionAt(node)?.versionAt(key)?.provenance ?? {};
      throw new FlockError("type-mismatch", reason, { path: pathTo(node, key), location });
    }
    for (const scope of schemasOver(node)) checkResult(scope, node, key, value);
  }

  problems(node: object, isFirst: boolean): [Key[], FlockError][] {
    const scopes = schemasOver(node).filter(({ root }) => isFirst || root === node);
    return scopes.flatMap((scope) => problemsUnder(scope, node));
  }

  marker(node: object, key: Key): Marker | undefined {
    const definition = definitionAt(node, key);
    if (definition !== null) return markerOf(definition);
    const type = typeAt(node, key);
    return type?.declared === "placeholder" ? new Marker("placeholder", type.name) : undefined;
  }

  copy(counterpart: object, original: object, following?: Following): Guard {
    const isOwn = ownGuard(original) === this;
    const isTop = !ownerOf(counterpart);
    // A beginning never changes, so a clone may share it. A fork has to see later writes.
    if (isOwn && !isTop && !following && !(this.held instanceof Section))
      return new ConfigGuard(this.held);
    const theirs = isOwn ? this.keep() : sectionLike(original);
    const section = following ? theirs.fork(following) : theirs.copy();
    if (isTop) {
      // The top of a copy has nothing above it, so it takes along what was set there.
      const settings = SWITCHES.map((name) => [name, settingOf(original, name)]);
      section.policy = { ...section.policy, ...Object.fromEntries(settings) };
    }
    return new ConfigGuard(section);
  }
}
