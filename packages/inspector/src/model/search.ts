import { type Key, snapshot, untracked } from "@flock-signals/core";
import { ABSENT, isTree } from "@flock-signals/core/internal";
import { readPath, readStep } from "@flock-signals/core/paths";
import { shapeAt, shapeOf } from "./table-trees.ts";
import { show, showExactly } from "./text.ts";
import { formulaText, type Keys, keysIn, treeOf } from "./tree.ts";

/** Gives the words that the file has for a place, such as its comment. */
export type Notes = (keys: Keys) => string | undefined;

/**
 * The children of a place that have the query in a name, value, formula or comment, at any depth.
 * It tracks nothing, so that a row does not vanish while it is being edited.
 */
export function matching<K extends Key>(
  model: object,
  keys: Keys,
  children: readonly K[],
  query: string,
  noteAt: Notes,
): readonly K[] {
  const sought = query.trim().toLowerCase();
  if (!sought) return children;
  const has = (text: unknown): boolean =>
    typeof text === "string" && text.toLowerCase().includes(sought);
  const isNamed = (at: Keys): boolean => has(at.at(-1)) || has(noteAt(at));
  if (keys.some((_, depth) => isNamed(keys.slice(0, depth + 1)))) return children;

  const whole = untracked(() => treeOf(model));

  function matches(values: unknown, tree: unknown, above: Keys, key: Key): boolean {
    const [value, held, at] = [readStep(values, key), readStep(tree, key), [...above, key]];
    if (value === ABSENT) return false;
    if (isNamed(at) || has(formulaText(held))) return true;
    const source = formulaText(shapeOf(held)?.source);
    if (has(source) || has(formulaText(readStep(shapeAt(whole, above.slice(0, -1))?.columns, key))))
      return true;
    if (isTree(value)) return keysIn(value).some((inner) => matches(value, held, at, inner));
    return has(showExactly(value)) || (typeof value === "number" && has(show(value)));
  }

  return untracked(() => {
    const values = readPath(snapshot(model, { errors: "record" }), keys);
    const tree = readPath(whole, keys);
    return children.filter((key) => matches(values, tree, keys, key));
  });
}
