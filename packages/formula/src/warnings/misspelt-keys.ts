// A row that spells `price` as `Price` has no `price`, so its formulas find one further up. That is
// also how a row inherits a default, so only a key that looks like a slip is told of.
import { ABSENT, nearest } from "@flock-signals/core/internal";
import { definitionAt, isNode, isView, parentOf } from "@flock-signals/core/nodes";

/** Shorter names are too often one letter from another word. */
const SHORTEST_MISTYPED = 5;
/** A generated row takes no memory until it is looked at. */
const MOST_GENERATED_ROWS = 50_000;

const simplified = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, "");

/** The keys that some rows of a collection have in place of `name`. */
export function misspellingsIn(rows: object, name: string): string[] {
  const withName = new Set<string>();
  const withoutName = new Map<string, number>();
  let rightRows = 0;
  for (const place of Array.isArray(rows) ? rows.keys() : Object.keys(rows)) {
    if (place === MOST_GENERATED_ROWS && isView(rows)) break;
    const row = definitionAt(rows, place);
    if (!isNode(row) || Array.isArray(row)) continue;
    const keys = Reflect.ownKeys(row) as string[];
    const isRight = keys.includes(name);
    if (isRight) rightRows++;
    for (const key of keys) {
      if (isRight) withName.add(key);
      else withoutName.set(key, (withoutName.get(key) ?? 0) + 1);
    }
  }
  if (rightRows === 0) return [];
  const isMistyped = (key: string): boolean =>
    name.length >= SHORTEST_MISTYPED &&
    withoutName.get(key)! < rightRows &&
    nearest(name, [key]) !== undefined;
  return [...withoutName.keys()].filter(
    (key) => !withName.has(key) && (simplified(key) === simplified(name) || isMistyped(key)),
  );
}

function hasKey(node: object, name: string): boolean {
  return !Array.isArray(node) && definitionAt(node, name) !== ABSENT;
}

/** The misspelt key that a formula of `self` passes on its way up to `name`, if there is one. */
export function misspeltKey(
  self: object,
  name: string,
  misspellings: typeof misspellingsIn,
): string | undefined {
  for (let row = self, rows: object | undefined; !hasKey(row, name); row = rows) {
    rows = parentOf(row);
    if (!rows) break;
    if (Array.isArray(row)) continue;
    const slip = misspellings(rows, name).find((key) => Object.hasOwn(row, key));
    if (slip !== undefined) return slip;
  }
  return undefined;
}

export function someRowHas(rows: object, name: string): boolean {
  const places = Array.isArray(rows) ? [...rows.keys()] : Object.keys(rows);
  return places.some((place) => {
    const row = definitionAt(rows, place);
    return isNode(row) && Object.hasOwn(row, name);
  });
}
