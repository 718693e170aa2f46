// Renames a key or a column, together with every formula that uses it.
import { FlockError, ref, snapshot } from "@flock-signals/core";
import { isTree, Marker } from "@flock-signals/core/internal";
import { formatPath, readPath, readStep } from "@flock-signals/core/paths";
import { referenceOf } from "@flock-signals/core/rules";
import { formula } from "@flock-signals/formula";
import { readCell } from "../model/cell.ts";
import { restore } from "../model/changes.ts";
import type { Editor } from "../model/editor.ts";
import type { Rename } from "../model/history.ts";
import { afterRenames } from "../model/renames.ts";
import {
  changedAt,
  mapItems,
  type Shape,
  shapeOf,
  withColumnEdit,
  withShape,
} from "../model/table-trees.ts";
import { nameOf } from "../model/text.ts";
import { formulaText, isRecord, type Keys, keysIn, same, treeOf } from "../model/tree.ts";
import { renameInPath, renameInSource, type Target } from "./rename-in-source.ts";
import { NAME, scopeAt } from "./scope.ts";

/** Throws unless formulas could use a name, and none of the holders has it yet. */
export function checkName(name: string, holders: readonly object[]): void {
  let isName =
    NAME.test(name) && !/^(true|false|null|undefined|NaN|Infinity|_BASE_|\$.*)$/.test(name);
  try {
    formula(name);
  } catch {
    isName = false;
  }
  if (!isName) {
    throw new Error(
      "Use a name that a formula can use, such as unitPrice. A label can be any text.",
    );
  }
  if (holders.some((holder) => Object.hasOwn(holder, name))) {
    throw new Error(`There is a ${name} here already. Choose another name.`);
  }
}

function targetOf({ from, to }: Rename, holders: readonly object[]): Target {
  const renamed = new Set(holders);
  const samples = new WeakMap<object, object[]>();
  const holds = (node: object): boolean => renamed.has(node);
  function itemsOf(collection: object): object[] {
    if (!samples.has(collection)) {
      const items = keysIn(collection)
        .map((key) => readCell(collection, [key]).value)
        .filter(isTree);
      samples.set(collection, [
        ...new Set([...items.slice(0, 3), ...items.filter(holds).slice(0, 1)]),
      ]);
    }
    return samples.get(collection)!;
  }
  return { from, to, holds, itemsOf };
}

/** The rule to put at a place instead, if the one there uses the target. */
function renamedRule(model: object, keys: Keys, rule: unknown, target: Target): unknown {
  const old = formulaText(rule);
  if (!old?.includes(target.from)) return undefined;
  const reference = typeof rule === "function" ? referenceOf(rule) : undefined;
  const isPath = reference || rule instanceof Marker;
  const text = (isPath ? renameInPath : renameInSource)(old, scopeAt(model, keys), target);
  if (text === old) return undefined;
  if (rule instanceof Marker) return new Marker(rule.tag, text);
  return reference ? ref(text, ...(reference.fallback as [unknown?])) : formula(text);
}

/** A tree in which every formula uses the new name. A column's is judged in the first row. */
function withRenamedRules(model: object, tree: unknown, keys: Keys, target: Target): unknown {
  if (!isTree(tree)) return renamedRule(model, keys, tree, target) ?? tree;
  const below = (branch: unknown, ...more: Keys) =>
    withRenamedRules(model, branch, [...keys, ...more], target);
  const shape = shapeOf(tree);
  const items = mapItems(tree, (item, key) => below(item, key));
  if (!shape) return items;
  const row = keysIn(tree)[0] ?? 0;
  const columns = mapItems(shape.columns, (column, name) => below(column, row, name));
  return withShape(items, {
    columns,
    ...("source" in shape && { source: below(shape.source) }),
  } as Shape);
}

function withRenamedKey(tree: unknown, { holder, isColumn, from, to }: Rename): unknown {
  const renamed = (fields: object): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(fields).map(([key, value]) => [key === from ? to : key, value]),
    );
  if (isColumn) return withColumnEdit(tree, holder, { row: renamed, columns: renamed });
  return changedAt(tree, holder, (group) => withShape(renamed(group as object), shapeOf(group)));
}

/** The first place whose value is not what it was. A result may hold the key under either name. */
function firstDifference(before: unknown, after: unknown, rename: Rename): Keys | undefined {
  if (before === after || before instanceof FlockError) return undefined;
  if (!isTree(before) || !isTree(after)) {
    return !(after instanceof FlockError) && same(before, after) ? undefined : [];
  }
  if (keysIn(before).length !== keysIn(after).length) return [];
  for (const key of keysIn(before)) {
    const now = key === rename.from && !Object.hasOwn(after, key) ? rename.to : key;
    const below = firstDifference(readStep(before, key), readStep(after, now), rename);
    if (below) return [key, ...below];
  }
  return undefined;
}

/**
 * A formula can reach a key in ways that its text does not show, and a new name can hide another.
 * So the results are compared afterwards, and a rename that would change one is not made.
 */
export function rename(editor: Editor, change: Rename): void {
  const { model, history, settings } = editor;
  const { holder, isColumn, to } = change;
  const holders = isColumn ? editor.rowsAt(holder) : [readPath(model, holder)].filter(isRecord);
  checkName(to, holders);
  // Its formulas are followed through a live row, and no result would show one that was missed.
  if (holders.length === 0) throw new Error("Give the table a row first.");
  const values = (): unknown => snapshot(model, { errors: "record" });
  const before = values();
  const tree = withRenamedRules(model, treeOf(model), [], targetOf(change, holders));
  history.step(() => {
    restore(model, withRenamedKey(tree, change) as object);
    const changed = firstDifference(before, values(), change);
    if (changed) {
      const name = nameOf(changed) || formatPath(holder);
      throw new Error(
        `That would change ${name}. Choose another name, or edit that formula first.`,
      );
    }
    settings.movePaths((keys) => afterRenames(keys, [change]));
    history.renames.value = [...history.renames.value, change];
  });
}
