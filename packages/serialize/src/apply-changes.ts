import { FlockError, type Key, transaction, untracked } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { definitionAt, isNode, isView } from "@flock-signals/core/nodes";
import { isColumn, tableInfo } from "@flock-signals/core/tables";
import { isCollection, isTagged, sameSaved } from "./format.ts";
import type { Codecs } from "./options.ts";
import { partsOf, rowsWithDefaults, type TableParts, tableOf } from "./tables/parts.ts";
import { toSaved } from "./write/to-saved.ts";

type Tree = Record<Key, unknown>;

/** Whether two parts of definitions say the same. What cannot be saved equals only itself. */
export function sameDefinition(a: unknown, b: unknown, types?: Codecs): boolean {
  if (Object(a) !== a || Object(b) !== b || a === b) return Object.is(a, b);
  try {
    return sameSaved(toSaved(a, { types }), toSaved(b, { types }));
  } catch (error) {
    if (error instanceof FlockError) return false;
    throw error;
  }
}

/** What a definition, which may be a model, holds at a key. No rule is run. */
function definedAt(container: object, key: Key): unknown {
  if (isNode(container)) return definitionAt(container, key);
  const descriptor = Object.getOwnPropertyDescriptor(container, key);
  return descriptor ? (descriptor.get ?? descriptor.value) : ABSENT;
}

function isLike(a: unknown, b: unknown): boolean {
  return isCollection(a) && isCollection(b) && Array.isArray(a) === Array.isArray(b);
}

function isStoredTable(definition: unknown): boolean {
  return tableInfo(definition)?.isGenerated === false;
}

/** Whether a layer begins or ceases to hide what lies below it, with `!remove` or `!replace`. */
function changesMark(before: unknown, after: unknown): boolean {
  return ["remove", "replace"].some((tag) => isTagged(before, tag) !== isTagged(after, tag));
}

/** Makes the write that one changed key calls for. `ABSENT` deletes it, and a list comes whole. */
export type KeyWriter = (node: object, key: Key, value: unknown, definition: object) => void;

const assign: KeyWriter = (node, key, value) => {
  if (value === ABSENT) delete (node as Tree)[key];
  else (node as Tree)[key] = value;
};

class Changes {
  constructor(
    private readonly types: Codecs | undefined,
    private readonly write: KeyWriter,
  ) {}

  apply(node: object, before: object, after: object): void {
    if (Array.isArray(node)) {
      this.list(node, before as unknown[], after as unknown[]);
      return;
    }
    for (const key of new Set([...Object.keys(after), ...Object.keys(before)])) {
      this.key(node, key, definedAt(before, key), after);
    }
  }

  private same(a: unknown, b: unknown): boolean {
    return sameDefinition(a, b, this.types);
  }

  private key(node: object, key: Key, before: unknown, definition: object): void {
    const [current, after] = [definitionAt(node, key), definedAt(definition, key)];
    if (isColumn(current)) return;
    if (
      this.write === assign &&
      isNode(current) &&
      isStoredTable(after) &&
      this.table(node, key, before, after)
    )
      return;
    // A table's columns would stay with its key, and a config would merge with what lies below.
    const losesColumns = tableInfo(before) && tableInfo(current) && !tableInfo(after);
    if (
      losesColumns ||
      (before !== ABSENT && this.write !== assign && changesMark(before, after))
    ) {
      this.write(node, key, ABSENT, definition);
      if (after !== ABSENT) this.key(node, key, ABSENT, definition);
      return;
    }
    const isWhole = Array.isArray(after) && this.write !== assign;
    if (!isWhole && isNode(current) && !isView(current) && isLike(current, after)) {
      // A map that is new to the file adds to the model's. Anything else new takes its place.
      const unknown = before === ABSENT && !Array.isArray(after) ? {} : current;
      const baseline = isLike(before, after) ? before : unknown;
      this.apply(current, baseline as object, after as object);
    } else if (!this.same(before, after) && !this.same(current, after)) {
      this.write(node, key, after, definition);
    }
  }

  /** Changes a table's columns and rows in place. Gives `false` if the node is of another shape. */
  private table(node: object, key: Key, before: unknown, after: unknown): boolean {
    const [old, parts] = [partsOf(before), partsOf(after)!];
    const rows = rowsWithDefaults(parts) as object;
    const held = (): object => definitionAt(node, key) as object;
    if (!isLike(held(), rows) || isView(held())) return false;
    if (!this.same(old?.columns, parts.columns) || !old) {
      this.write(node, key, tableOf({ ...parts, rows: held() }), node);
    }
    const baseline = old ? rowsWithDefaults(old) : before;
    this.apply(held(), isLike(baseline, rows) ? (baseline as object) : held(), rows);
    return true;
  }

  /** Rows that stay keep their nodes, so that their rules do not run again. */
  private list(node: unknown[], before: unknown[], after: unknown[]): void {
    const isSame = (old: unknown[], i: number, j: number): boolean =>
      this.same(definedAt(old, i), definedAt(after, j));
    // Once the model's length is its own, the file's indexes say nothing about its rows.
    if (node.length !== before.length && this.same(before, after)) return;
    const old = node.length === before.length ? before : node;
    let [start, oldEnd, end] = [0, old.length, after.length];
    while (start < oldEnd && start < end && isSame(old, start, start)) start++;
    while (start < oldEnd && start < end && isSame(old, oldEnd - 1, end - 1)) {
      oldEnd--;
      end--;
    }
    for (; start < oldEnd && start < end; start++)
      this.key(node, start, definedAt(old, start), after);
    if (start < oldEnd) node.splice(start, oldEnd - start);
    // In slices, since a call takes only so many arguments.
    for (; start < end; start += 10_000) {
      const length = Math.min(end - start, 10_000);
      node.splice(start, 0, ...Array.from({ length }, (_, i) => definedAt(after, start + i)));
    }
  }
}

/**
 * Writes to a node what differs between two definitions, as one change, all or nothing. Edits to
 * the node's other keys stay.
 */
export function applyChanges(
  node: object,
  before: object,
  after: object,
  { types, write = assign }: { types?: Codecs | undefined; write?: KeyWriter | undefined } = {},
): void {
  const [old, parts] = [partsOf(before), partsOf(after)];
  if (parts && !isNode(after)) {
    if (!sameDefinition(partsOf(node)?.columns ?? {}, parts.columns ?? {}, types)) {
      const reason = "the columns of a table at the top of a file have changed. Load it again.";
      throw new FlockError("bad-argument", reason);
    }
    const rows = (table: TableParts): object => rowsWithDefaults(table) as object;
    applyChanges(node, old ? rows(old) : before, rows(parts), { types, write });
    return;
  }
  if (!isLike(node, after)) {
    const [is, was] = Array.isArray(node) ? ["map", "list"] : ["list", "map"];
    throw new FlockError("type-mismatch", `the file holds a ${is}, but the model is a ${was}.`);
  }
  const baseline = isLike(before, after) ? before : node;
  transaction(node, () => untracked(() => new Changes(types, write).apply(node, baseline, after)));
}
