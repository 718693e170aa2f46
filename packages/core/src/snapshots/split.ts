import { fail } from "../base/errors.ts";
import { formatPath, type Key } from "../base/path.ts";
import { failTooDeep, isElement, isTree, MAX_NESTING, opaque, setOwn } from "../base/plain.ts";
import { columnsOf } from "../tables/columns.ts";
import { TableDefinition } from "../tables/definition.ts";
import { expectNode } from "../tree/copy-context.ts";
import { constant, definitionOf, entryValue, isRuleEntry } from "../tree/entry.ts";
import type { Inherit } from "../tree/interceptors.ts";
import { collectionOf, type JoinBelow, RulesOfKind } from "../tree/kinds.ts";
import { pathOf } from "../tree/place.ts";
import { ListState, NodeState, stateOf } from "../tree/state.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";
import type { Dataset, Rule, Ruleset } from "../tree/types.ts";

type Tree = Record<Key, unknown>;

/** The order in which each part of a ruleset had its keys among the data's. */
const keyOrders = new WeakMap<object, readonly Key[]>();

/** The plain Maps and Sets that stand for live ones, and are to be stored as such again. */
export const liveData: WeakMap<object, RulesOfKind> = new WeakMap();

/** The node that each part of a ruleset was taken from, which its rules may name by a variable. */
export const ruleSources: WeakMap<object, WeakRef<NodeState>> = new WeakMap();

/** Refuses to copy a node that is being copied already, which would never end. */
function enter(state: NodeState, ancestors: NodeState[]): NodeState[] {
  if (ancestors.includes(state)) {
    fail(
      "cycle",
      pathOf(ancestors.at(-1)!),
      "this node holds its own ancestor. Use a rule instead.",
    );
  }
  if (ancestors.length > 2 * MAX_NESTING) failTooDeep(pathOf(state));
  return [...ancestors, state];
}

/**
 * An entry's data as a plain tree, or `ABSENT` for a rule. An array keeps a rule's index free.
 * `sources` is filled with the node that each part was copied from; such a copy tracks no values.
 */
export function dataOf(
  entry: Entry,
  ancestors: NodeState[] = [],
  sources?: Map<unknown, NodeState>,
): unknown {
  if (isRuleEntry(entry)) return ABSENT;
  if (!(entry instanceof NodeState)) return entryValue(entry);
  const inside = enter(entry, ancestors);
  const tree = entry instanceof ListState ? new Array(entry.size()).fill(undefined) : {};
  for (const key of entry.keys()) {
    const held = sources && !entry.isView ? entry.peek(key) : entry.entry(key);
    const data = dataOf(held, inside, sources);
    if (data !== ABSENT) setOwn(tree, key, data);
  }
  const collection = collectionOf(entry);
  const whole = collection?.fromSlots(tree) ?? tree;
  if (collection) liveData.set(whole, collection.withRules(undefined));
  sources?.set(whole, entry);
  return whole;
}

/** An entry's rules. A table's are its columns, once, with any rules that its rows have of their own. */
export function rulesIn(
  entry: Entry,
  ancestors: NodeState[] = [],
  known?: TableDefinition,
): object | undefined {
  if (isRuleEntry(entry)) return definitionOf(entry) as object;
  const rules = entry instanceof NodeState ? rulesOf(entry, ancestors) : undefined;
  const template = entry instanceof NodeState ? entry.template : undefined;
  // A table makes its rows instances again.
  if (template?.withRules && template !== columnsOf(ancestors.at(-1))?.rowTemplate)
    return template.withRules(rules);
  const columns = columnsOf(entry);
  const isKnown = columns?.original === known?.columns.original;
  return columns && !isKnown ? new TableDefinition(rules, columns) : rules;
}

function rulesOf(state: NodeState, ancestors: NodeState[] = []): object | undefined {
  const inside = enter(state, ancestors);
  const keys = state.keys(true);
  // The table above gives a row its columns again.
  const given = state.parent === ancestors.at(-1) ? columnsOf(state.parent) : undefined;
  let rules: object | undefined;
  for (const key of keys) {
    const entry = state.entry(key);
    if (given?.rules.has(key as string)) continue;
    const found = rulesIn(entry, inside, given?.nestedAt(key));
    if (!found) continue;
    rules ??= state instanceof ListState ? [] : {};
    setOwn(rules, key, found);
  }
  if (!rules) return undefined;
  keyOrders.set(rules, keys);
  ruleSources.set(rules, new WeakRef(state));
  return rules;
}

/**
 * A plain copy of the node's data, without its rules. In an array, a rule leaves `undefined`.
 *
 * @example
 * dataset(flock({ a: 1, get b() { return this.a + 1; } })); // => { a: 1 }
 */
export function dataset<Node extends object>(node: Node): Dataset<Node> {
  return dataOf(expectNode(node)) as Dataset<Node>;
}

/**
 * The node's rules as a tree of functions, without its data.
 *
 * @example
 * Object.keys(ruleset(flock({ a: 1, get b() { return this.a + 1; } }))); // => ["b"]
 */
export function ruleset<Node extends object>(node: Node): Ruleset<Node> {
  const state = expectNode(node);
  const rules = rulesIn(state) ?? (state instanceof ListState ? [] : {});
  ruleSources.set(rules, new WeakRef(state));
  return rules as Ruleset<Node>;
}

/** Whether `join` looks inside a value. It keeps constants and React's elements whole. */
export function isJoinable(value: unknown): value is Tree {
  return isTree(value) && !opaque.has(value) && (!!stateOf(value) || !isElement(value));
}

/** The definition that stores this data as data, whatever it looks like. */
export function join(data: unknown, rules?: unknown, keys: Key[] = [], inherit?: Inherit): unknown {
  if (rules instanceof TableDefinition) {
    const table = inherit ? rules.withColumns(rules.columns.copy(inherit)) : rules;
    return table.withRows(data == null ? data : join(data, rules.rows, keys, inherit));
  }
  const kind = rules ?? liveData.get(data as object);
  if (kind instanceof RulesOfKind) {
    const below: JoinBelow = (part, its, key) =>
      join(part, its, key === undefined ? keys : [...keys, key], inherit);
    return kind.join(data, below, formatPath(keys));
  }
  if (typeof rules === "function" && inherit) return inherit(rules as Rule<unknown>);
  if (rules !== undefined && !isJoinable(rules)) return rules;
  if (
    rules &&
    data !== undefined &&
    (!isJoinable(data) || Array.isArray(data) !== Array.isArray(rules))
  ) {
    fail("type-mismatch", formatPath(keys), "the data and the rules have different shapes here.");
  }
  if (typeof data === "function" || opaque.has(data as object)) return constant(data);
  if (!rules && (!isJoinable(data) || stateOf(data))) return data;
  if (keys.length > MAX_NESTING) failTooDeep(formatPath(keys));
  const own = (tree: unknown, key: Key): unknown =>
    tree && Object.hasOwn(tree, key) ? (tree as Tree)[key] : undefined;
  const joinAt = (key: Key): unknown =>
    join(own(data, key), own(rules, key), [...keys, key], inherit);
  // Rows that the data has lost do not come back for their rules' sake.
  if (Array.isArray(data ?? rules))
    return Array.from((data ?? rules) as unknown[], (_, index) => joinAt(index));
  const present = new Set<Key>([...Object.keys(data ?? {}), ...Object.keys(rules ?? {})]);
  const tree = {};
  for (const key of new Set([...(keyOrders.get(rules as object) ?? []), ...present])) {
    if (present.has(key)) setOwn(tree, key, joinAt(key));
  }
  return tree;
}
