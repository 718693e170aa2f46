// Renames a key or a column, together with every formula that uses it.
import { FlockError, ref, snapshot } from "@flock-signals/core";
import { Marker, setOwn } from "@flock-signals/core/internal";
import { formatPath, readPath, readStep } from "@flock-signals/core/paths";
import { referenceOf } from "@flock-signals/core/rules";
import { formula } from "@flock-signals/formula";
import { readCell } from "../model/cell.ts";
import type { Editor } from "../model/editor.ts";
import type { Rename } from "../model/history.ts";
import { afterRenames } from "../model/renames.ts";
import { nameOf } from "../model/text.ts";
import {
  formulaText,
  isCollection,
  isRecord,
  type Keys,
  keysIn,
  same,
  treeOf,
} from "../model/tree.ts";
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
        .filter(isCollection);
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

function renamedRules(model: object, target: Target): [Keys, unknown][] {
  const found: [Keys, unknown][] = [];
  (function visit(tree: unknown, keys: Keys): void {
    if (isCollection(tree)) {
      for (const key of keysIn(tree)) visit(readStep(tree, key), [...keys, key]);
      return;
    }
    const rule = renamedRule(model, keys, tree, target);
    if (rule) found.push([keys, rule]);
  })(treeOf(model), []);
  return found;
}

/** The first place whose value is not what it was. A result may hold the key under either name. */
function firstDifference(before: unknown, after: unknown, rename: Rename): Keys | undefined {
  if (before === after || before instanceof FlockError) return undefined;
  if (!isCollection(before) || !isCollection(after)) {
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
  const { holder, isColumn, from, to } = change;
  const holders = isColumn ? editor.rowsAt(holder) : [readPath(model, holder)].filter(isRecord);
  checkName(to, holders);
  const values = (): unknown => snapshot(model, { errors: "record" });
  const before = values();
  const rules = renamedRules(model, targetOf(change, holders));
  history.step(() => {
    for (const [keys, rule] of rules) editor.write(keys, rule);
    for (const node of holders.filter((it) => Object.hasOwn(it, from))) {
      const held = readStep(treeOf(node), from);
      Reflect.deleteProperty(node, from);
      setOwn(node, to, held);
    }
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
