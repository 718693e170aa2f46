import { type Origin, origins } from "@flock-signals/config";
import { FlockError, get, type Key, type SourceLocation } from "@flock-signals/core";
import { sourceOf } from "@flock-signals/core/internal";
import { definitionAt, isNode } from "@flock-signals/core/nodes";
import { keyIn, parsePath } from "@flock-signals/core/paths";
import { isColumn, tableInfo } from "@flock-signals/core/tables";
import { isRuleColumn } from "@flock-signals/serialize/internal";
import type { Model } from "./open.ts";

interface Found {
  readonly keys: Key[];
  readonly definition: unknown;
  /** Where the last column on the way is written. */
  readonly column: SourceLocation | undefined;
}

function generatedRows(root: object, keys: readonly Key[]): unknown {
  try {
    return get(root, keys);
  } catch (error) {
    if (error instanceof FlockError) return undefined;
    throw error;
  }
}

/** What stands at a path, unevaluated. Inside a rule's result, that is the rule or the column. */
export function definitionOn({ root }: Model, path: string): Found {
  const keys: Key[] = [];
  let definition: unknown = root;
  let column: SourceLocation | undefined;
  // What stands one step above, and so is a table when `definition` is one of its rows.
  let above: unknown;
  for (const step of parsePath(path)) {
    const node = tableInfo(definition)?.isGenerated ? generatedRows(root, keys) : definition;
    if (!isNode(node)) break;
    const key = keyIn(node, step);
    if (Array.isArray(node) && typeof key === "string") break;
    const table = tableInfo(above);
    // The other keys of a generated row are those of its item.
    if (table?.isGenerated && !isRuleColumn(table.columns[key])) break;
    keys.push(key);
    [above, definition] = [definition, definitionAt(node, key)];
    if (table && isColumn(definition)) column = sourceOf(table.columns, key)?.location;
  }
  return { keys, definition, column };
}

/** The values that a key has had, newest first. */
function originsOf({ root }: Model, keys: readonly Key[]): Origin[] {
  try {
    return origins(root, keys).reverse();
  } catch (error) {
    // The root has no origin, and nor has a key that a rule has merely looked for.
    if (error instanceof FlockError) return [];
    throw error;
  }
}

/** Where each value of the key at a path came from, newest first. */
export function historyOf(model: Model, path: string): { value: unknown; place: string }[] {
  const { keys, definition, column } = definitionOn(model, path);
  if (column) return [{ value: definition, place: `${column.file}:${column.line}` }];
  return originsOf(model, keys).map(({ value, source, location }) => {
    if (!location) return { value, place: source === "default" ? model.file : source };
    return { value, place: `${location.file}:${location.line}` };
  });
}

/** Where a key is written or, if it is not, the nearest key above it. */
export function locationOf(model: Model, path: string): SourceLocation | undefined {
  const { keys, column } = definitionOn(model, path);
  if (column) return column;
  for (; keys.length > 0; keys.pop()) {
    const [latest] = originsOf(model, keys);
    if (latest) return latest.location;
  }
  return undefined;
}
