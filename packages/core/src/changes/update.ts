// immer's own patches describe a moved row as new data, which would cost it its identity and rules.
// So the recipe's draft is read directly: each draft in it says which node it came from.

import { untracked } from "@preact/signals-core";
import { createDraft, current, enableMapSet, isDraft, original } from "immer";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { failTooDeep, isElement, isPlainObject, MAX_NESTING, opaque } from "../base/plain.ts";
import { dataOf } from "../snapshots/split.ts";
import { Constant } from "../tree/boxes.ts";
import { expectNode } from "../tree/copy-context.ts";
import { constant, definitionOf } from "../tree/entry.ts";
import { type AnyCollection, collectionOf } from "../tree/kinds.ts";
import { pathOf } from "../tree/place.ts";
import { ListState, type NodeState, stateOf } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import { assign, remove } from "../tree/write.ts";
import { rewriteList } from "./rewrite-list.ts";
import { isThenable, transaction } from "./transaction.ts";

type Tree = Record<string, unknown>;

/** What a draft holds at a key. Reading it plainly would make a draft of every untouched row. */
function heldAt(draft: object, key: Key): unknown {
  const field = Object.getOwnPropertyDescriptor(draft, key);
  return field?.get ?? field?.value;
}

/** Carries a draft over to the nodes that its data was copied from. */
class Reconciler {
  readonly nodes = new Map<unknown, NodeState>();
  private readonly finishedDrafts = new Set<Tree>();
  private readonly rewrittenLists = new Set<ListState>();
  private depth = 0;

  constructor(private readonly top: NodeState) {}

  reconcile(state: NodeState, base: Tree, draft: Tree): void {
    if (this.finishedDrafts.has(draft)) return;
    if (state instanceof ListState)
      this.reconcileList(state, base as unknown as unknown[], draft as unknown as unknown[]);
    else if (collectionOf(state))
      this.reconcileCollection(
        state,
        base as unknown as AnyCollection,
        draft as unknown as AnyCollection,
      );
    else this.reconcileObject(state, base, draft);
    this.finishedDrafts.add(draft);
  }

  private reconcileObject(state: NodeState, base: Tree, draft: Tree): void {
    for (const key of Object.keys(base)) if (!Object.hasOwn(draft, key)) remove(state, key);
    for (const key of Object.keys(draft)) {
      const definition = this.definition(heldAt(draft, key));
      if (!Object.hasOwn(base, key) || !this.isUnchanged(definition, base[key]))
        assign(state, key, definition);
    }
  }

  private reconcileCollection(state: NodeState, base: AnyCollection, draft: AnyCollection): void {
    const collection = collectionOf(state)!;
    const names = [...draft.keys()];
    const keys = names.map((name) => {
      const key = isDraft(name) || this.nodes.has(name) ? this.definition(name) : name;
      return key instanceof Constant ? key.value : key;
    });
    const values = collection.isSet ? [] : [...draft.values()].map((it) => this.definition(it));
    collection.arrange(state, keys, () => undefined);
    values.forEach((value, index) => {
      if (!this.isUnchanged(value, (base as Map<unknown, unknown>).get(names[index])))
        (state.proxy as Map<unknown, unknown>).set(keys[index], value);
    });
  }

  private reconcileList(list: ListState, base: unknown[], draft: unknown[]): void {
    const held = base.map((_, index) => list.peek(index));
    // A rule or a hole is `undefined` in the draft, and is known again only by its place or its turn.
    const blanks = held.filter((_, index) => base[index] === undefined).reverse();
    const { length } = draft;
    const values = new Array(length);
    let changed = length !== base.length;
    for (let index = 0; index < length; index++) {
      const value = this.definition(heldAt(draft, index));
      const stays = index < base.length && this.isUnchanged(value, base[index]);
      const isBlank = value === undefined && length !== base.length && blanks.length > 0;
      changed ||= !stays;
      const entry = isBlank ? blanks.pop() : held[index];
      if (!stays && !isBlank) values[index] = value;
      else if (entry !== ABSENT) values[index] = definitionOf(entry);
    }
    if (!changed) return;
    // immer drafts each place of an array that is stored twice, and two orders cannot be merged.
    if (this.rewrittenLists.has(list)) {
      const reason =
        "the recipe changes this array through two places that hold it. Use one of them.";
      fail("bad-argument", pathOf(list), reason);
    }
    this.rewrittenLists.add(list);
    rewriteList(list, values);
  }

  private isUnchanged(definition: unknown, base: unknown): boolean {
    return (
      Object.is(definition, this.nodes.get(base)?.proxy ?? base) ||
      (definition instanceof Constant && definition.value === base)
    );
  }

  /** What to assign for a value of the draft. The nodes in it are brought up to date on the way. */
  private definition(value: unknown): unknown {
    if (typeof value !== "object" || value === null || stateOf(value)) return value;
    if (++this.depth > 2 * MAX_NESTING) failTooDeep(pathOf(this.top));
    const base = isDraft(value) ? original(value) : value;
    const node = this.nodes.get(base);
    let result: unknown = value;
    if (node) {
      if (base !== value) this.reconcile(node, base as Tree, value as Tree);
      result = node.proxy;
    } else if (base !== value || opaque.has(value)) {
      result = base === value ? value : current(value);
      if (opaque.has(base as object)) result = constant(result);
    } else if (Array.isArray(value)) {
      result = value.map((item) => this.definition(item));
    } else if (isPlainObject(value) && !isElement(value)) {
      const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(
        ([, field]) => field.enumerable,
      );
      result = Object.fromEntries(
        fields.map(([key, field]) => [key, field.get ?? this.definition(field.value)]),
      );
    }
    this.depth--;
    return result;
  }
}

/**
 * Runs an immer recipe over a node's data, and applies the outcome as one change. Rows that the
 * recipe moves keep their identity and their rules. Rules themselves are not in the draft.
 *
 * @example
 * const model = flock({ rows: [3, 1], get first() { return this.rows[0]; } });
 * update(model, (draft) => { draft.rows.push(0); draft.rows.sort(); });
 * model.first; // => 0
 */
export function update<Node extends object>(node: Node, recipe: (draft: Node) => unknown): void {
  const top = expectNode(node);
  if (typeof recipe !== "function") fail("bad-argument", pathOf(top), "update() needs a recipe.");
  enableMapSet();
  transaction(node, () =>
    untracked(() => {
      const reconciler = new Reconciler(top);
      const base = dataOf(top, [], reconciler.nodes) as Tree;
      const draft = createDraft(base);
      const returned = recipe(draft as Node);
      if (isThenable(returned))
        fail("bad-argument", pathOf(top), "a recipe cannot wait. Await first, then update.");
      // As in immer, a recipe either changes its draft or returns the new data.
      const replaces =
        Object(returned) === returned && returned !== draft && current(draft) === base;
      const fits =
        collectionOf(top)?.accepts(returned) ??
        (Array.isArray(base) ? Array.isArray(returned) : isPlainObject(returned));
      if (replaces && !fits) {
        fail("type-mismatch", pathOf(top), "a recipe cannot change what kind of thing a node is.");
      }
      reconciler.reconcile(top, base, (replaces ? returned : draft) as Tree);
    }),
  );
}
