import { readStep } from "../paths/access.ts";
import { columnsOf, isColumnEntry } from "../tables/columns.ts";
import { isRuleEntry } from "../tree/entry.ts";
import { hasIdentity, identityOf } from "../tree/identity.ts";
import { owns } from "../tree/ownership.ts";
import { topOf } from "../tree/place.ts";
import { ListState, NodeState, OWNED, stateOf } from "../tree/state.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";

// Which row of a list each item of new data stands for: by identity, then by key, then by position.

/** Whether a value is a node, one of its snapshots, or the object that it was built from. */
export function standsFor(value: unknown, state: NodeState): boolean {
  const identity = identityOf(value);
  return identity === undefined ? stateOf(value) === state : hasIdentity(state, identity);
}

/** A key counts only if it is data, and plain enough to compare. A Map would take -0 for 0. */
function asKey(value: unknown): unknown {
  const isPlain = value !== ABSENT && Object(value) !== value && !Object.is(value, -0);
  return isPlain ? (value ?? undefined) : undefined;
}

export function keyOfRow(row: NodeState, name: string): unknown {
  return row instanceof ListState ? undefined : asKey(row.peek(name));
}

export function keyOfItem(item: unknown, name: string): unknown {
  return asKey(readStep(item, name));
}

export function hasSameKey(item: unknown, row: NodeState, name: string): boolean {
  const key = keyOfRow(row, name);
  return key !== undefined && key === keyOfItem(item, name);
}

/** Whether a new row in this one's place would lack rules that it has. */
function hasOwnRules(row: NodeState): boolean {
  const rowTemplate = columnsOf(row.parent)?.rowTemplate;
  if (rowTemplate && rowTemplate === row.template) return false;
  const isInTable = columnsOf(row.parent) !== undefined;
  return row.keys(true).some((key) => {
    const entry = row.peek(key);
    if (!(entry instanceof NodeState))
      return isRuleEntry(entry) && !(isInTable && isColumnEntry(entry));
    const isOwnTable = columnsOf(entry) && !columnsOf(row.parent)?.nestedAt(key);
    return owns(row, entry) && (isOwnTable || hasOwnRules(entry));
  });
}

export function matchRows(
  held: readonly Entry[],
  items: readonly unknown[],
  keyName: string,
  fits: (row: NodeState, item: unknown) => boolean,
): (NodeState | undefined)[] {
  /** For each item, the index of its row. */
  const matches = new Array<number | undefined>(items.length).fill(undefined);
  const free = held.map((entry) => entry instanceof NodeState);
  const rowAt = (index: number): NodeState => held[index] as NodeState;

  function take(item: number, row: number): boolean {
    if (!free[row] || !fits(rowAt(row), items[item])) return false;
    matches[item] = row;
    free[row] = false;
    return true;
  }

  function matchBy(ofRow: (row: NodeState) => unknown, ofItem: (item: unknown) => unknown): void {
    const rows = new Map<unknown, number[]>();
    for (let index = held.length; index-- > 0; ) {
      const id = free[index] ? ofRow(rowAt(index)) : undefined;
      if (id !== undefined && !rows.get(id)?.push(index)) rows.set(id, [index]);
    }
    for (let index = 0; rows.size > 0 && index < items.length; index++) {
      const row = matches[index] === undefined ? rows.get(ofItem(items[index]))?.pop() : undefined;
      if (row !== undefined) take(index, row);
    }
  }

  /** Another key means another thing, which gets a new row, unless that would cost the place its rules. */
  function takeByPosition(item: number, row: number): void {
    if (!free[row] || matches[item] !== undefined) return;
    const node = stateOf(items[item]);
    if (node && (node.ownership !== OWNED || topOf(node) === topOf(rowAt(row)))) return;
    const isOther =
      keyOfRow(rowAt(row), keyName) !== undefined && keyOfItem(items[item], keyName) !== undefined;
    if (!isOther || hasOwnRules(rowAt(row))) take(item, row);
  }

  matchBy((row) => row, stateOf);
  matchBy((row) => row.extras?.snapshotId, identityOf);
  matchBy(
    (row) => keyOfRow(row, keyName),
    (item) => keyOfItem(item, keyName),
  );
  matchBy((row) => row.rowId || undefined, identityOf);
  // Position is counted from the last match, so that an insertion above does not shift it.
  for (let item = 0, next = 0; item < items.length; item++) {
    takeByPosition(item, next);
    const row = matches[item];
    if (row !== undefined) next = row + 1;
    else if (!(held[next] instanceof NodeState) || free[next]) next++;
  }
  for (let item = 0; item < items.length; item++) takeByPosition(item, item);
  // A row with no key may have been both moved and altered, which must not cost it its rules.
  const left = [...held.keys()].filter(
    (row) => free[row] && keyOfRow(rowAt(row), keyName) === undefined && hasOwnRules(rowAt(row)),
  );
  for (let item = 0, next = 0; item < items.length && next < left.length; item++) {
    takeByPosition(item, left[next]!);
    if (!free[left[next]!]) next++;
  }
  return matches.map((row) => (row === undefined ? undefined : rowAt(row)));
}
